/** The environment in which a command sees this folder as over NFS: see nfs-mock.js. */
export function withNfs(folder) {
  return { NODE_OPTIONS: `--import ${new URL('nfs-mock.js', import.meta.url).href}`, NFS_FOLDER: folder };
}
