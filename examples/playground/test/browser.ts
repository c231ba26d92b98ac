import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The browser that a variable names, or else the first of these on the PATH. */
export function findBrowser(variable: string, names: readonly string[]): string {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (!path) throw new Error(`install ${names[0]}, or set ${variable} to its path`);
  return path;
}

export function launchChromium() {
  const executablePath = findBrowser('CHROMIUM', ['chromium', 'chromium-browser']);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
