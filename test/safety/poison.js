/** Environment variables that have freed memory overwritten, so that using it crashes rather than seems to work. */
export const poisonFreedMemory = {
  MALLOC_PERTURB_: '165',
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0',
  G_SLICE: 'always-malloc',
};
