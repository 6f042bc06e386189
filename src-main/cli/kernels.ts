import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads'
import { compileKernels, compileKernelsWith, kernelModule } from '@workers/linalg/kernels/compile'

const SHARED = 'farfield kernels'

/** Node 20 has relaxed SIMD behind a flag. V8 rejects all saved bytecode while any flag differs, so it is set back. */
function compileWithRelaxedSimd(): WebAssembly.Module {
  if (!process.versions.node.startsWith('20.')) return compileKernels()
  const { setFlagsFromString } = process.getBuiltinModule('node:v8')
  setFlagsFromString('--experimental-wasm-relaxed-simd')
  try {
    return compileKernels()
  } finally {
    setFlagsFromString('--no-experimental-wasm-relaxed-simd')
  }
}

/** Makes this thread use the kernels of the thread that started it, or else the fastest that Node can run. */
export function useFastestKernels(): void {
  const shared = getEnvironmentData(SHARED)
  compileKernelsWith(shared instanceof WebAssembly.Module ? () => shared : compileWithRelaxedSimd)
}

/** Hands this thread's kernels to those that it starts from now on, so that all round alike and only one sets flags. */
export function shareKernels(): void {
  setEnvironmentData(SHARED, kernelModule())
}
