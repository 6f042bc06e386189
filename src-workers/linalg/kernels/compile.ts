import { fusedBytes, plainBytes } from './generated/binary'

let compile = compileKernels
let compiled: WebAssembly.Module | undefined

/** The build with fused multiply-adds, which is about 1.4 times as fast, if the engine has relaxed SIMD. */
export function compileKernels(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(fusedBytes())
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error
    return new WebAssembly.Module(plainBytes())
  }
}

/** For a host that must prepare its engine, or that has the module from another thread. Call it before any numerics. */
export function compileKernelsWith(compiler: () => WebAssembly.Module): void {
  compile = compiler
}

export const kernelModule = (): WebAssembly.Module => (compiled ??= compile())
