import { Zip, ZipDeflate } from 'fflate/browser';
import { RcsError } from '../../base/error.js';
import { storedMode, type Packer } from './archive-writer.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;
export const ZIP_LIMITS = { files: 0xffff, bytes: 0xffffffff };

/** The years that the format has, less a day at each end, since it stores local time. In seconds since 1970. */
const [EARLIEST, LATEST] = [315_619_200, 4_102_358_400];

export const zipTime = (time: number): number => Math.min(Math.max(time, EARLIEST), LATEST);

/** Tests lower the limits, which take many seconds to reach. */
export function packZip(write: Parameters<Packer>[0], limits = ZIP_LIMITS): ReturnType<Packer> {
  let [count, size] = [0, 0];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    if (count > limits.files || (size += bytes.length) > limits.bytes) {
      throw new RcsError('too-large', 'a .zip holds at most 65,535 files and 4 GiB; use a .tar.gz');
    }
    write(bytes);
  });
  return {
    add(file) {
      count++;
      const mtime = zipTime(file.time) * 1000;
      const entry = Object.assign(new ZipDeflate(file.path), {
        os: UNIX,
        attrs: (REGULAR_FILE | storedMode(file)) << 16,
        mtime,
      });
      zip.add(entry);
      entry.push(file.bytes, true);
    },
    finish: () => zip.end(),
  };
}
