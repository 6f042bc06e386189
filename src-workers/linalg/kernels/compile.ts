import { FUSED_BUILD, PLAIN_BUILD } from './generated/binary'

let compile = compileKernels
let compiled: WebAssembly.Module | undefined

export function moduleOf(base64: string): WebAssembly.Module {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
  return new WebAssembly.Module(bytes)
}

/** The build with fused multiply-adds, which is about 1.4 times as fast, if the engine has relaxed SIMD. */
export function compileKernels(): WebAssembly.Module {
  try {
    return moduleOf(FUSED_BUILD)
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error
    return moduleOf(PLAIN_BUILD)
  }
}

/** For a host that must prepare its engine, or that has the module from another thread. Call it before any numerics. */
export function compileKernelsWith(compiler: () => WebAssembly.Module): void {
  compile = compiler
}

export const kernelModule = (): WebAssembly.Module => (compiled ??= compile())
