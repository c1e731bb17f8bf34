import { cp, readdir } from 'node:fs/promises';

/** Copies a built site into a folder that is new or empty, so that nobody's files are overwritten. */
export async function exportSite(site: string, folder: string): Promise<void> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error.code === 'ENOTDIR' ? new Error(`${folder} is a file, not a folder.`) : error;
  });
  if (entries.length > 0)
    throw new Error(`${folder} is not empty, so nothing was written. Name a new or empty folder.`);
  await cp(site, folder, { recursive: true, force: false });
}
