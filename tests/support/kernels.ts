import { useFastestKernels } from '@main/cli/kernels'

// The tests' own solves must round as the command's do.
useFastestKernels()
