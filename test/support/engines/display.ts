import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export type Display = Awaited<ReturnType<typeof startDisplay>>;

export async function endProcess(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  if (child.kill(signal)) await once(child, 'exit');
}

/** The first match of `pattern` in what a program prints. */
export function printed(child: ChildProcess, pattern: RegExp) {
  return new Promise<string>((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.on('data', (chunk) => {
        const match = pattern.exec((output = (output + chunk).slice(-4000)));
        if (match) resolve(match[1]!);
      });
    }
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`${child.spawnfile} ended early:\n${output}`)));
  });
}

/**
 * An X display in memory, with a home folder for the programs on it. Tests read its pixels, because
 * these browsers' own screenshots leave view transitions out.
 */
export async function startDisplay() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-display-'));
  const flags = '-displayfd 1 -screen 0 1600x1600x24 -nolisten tcp -nocursor -noreset';
  const server = spawn('Xvfb', [...flags.split(' '), '-fbdir', home]);
  const number = await printed(server, /^(\d+)\n/m);
  const programs = [server];

  return {
    home,
    start(command: string, args: string[], env = {}) {
      const child = spawn(command, args, {
        env: {
          PATH: process.env.PATH,
          LANG: 'C.UTF-8',
          HOME: home,
          DISPLAY: `:${number}`,
          NO_AT_BRIDGE: '1',
          ...env,
        },
      });
      programs.unshift(child);
      // A program whose output nobody reads stops once the pipe is full.
      child.stdout.resume();
      child.stderr.resume();
      return child;
    },
    /** A part of the screen as RGBA, from the XWD file that Xvfb draws into. */
    read(x: number, y: number, width: number, height: number) {
      const file = fs.openSync(path.join(home, 'Xvfb_screen0'), 'r');
      const header = Buffer.alloc(100);
      fs.readSync(file, header);
      const start = header.readUInt32BE(0) + header.readUInt32BE(76) * 12;
      const bytesPerRow = header.readUInt32BE(48);
      const data = Buffer.alloc(width * height * 4);
      for (let row = 0; row < height; row++) {
        fs.readSync(
          file,
          data,
          row * width * 4,
          width * 4,
          start + (y + row) * bytesPerRow + x * 4,
        );
      }
      fs.closeSync(file);
      for (let index = 0; index < data.length; index += 4) {
        const blue = data[index]!;
        data[index] = data[index + 2]!;
        data[index + 2] = blue;
        data[index + 3] = 255;
      }
      return data;
    },
    async close() {
      for (const child of programs) {
        await endProcess(child);
        // A browser's own children share these pipes, and may outlive it for a moment.
        child.stdio.forEach((stream) => stream?.destroy());
      }
      await fs.promises.rm(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
