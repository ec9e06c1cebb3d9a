/** Node syncs in a pool of four threads, unless it is told otherwise before their first job. A disk takes many more at once. */
export function allowParallelSyncs(): void {
  process.env.UV_THREADPOOL_SIZE ??= '32';
}
