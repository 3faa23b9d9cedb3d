import { execFileSync } from 'node:child_process';
import { type Browser, chromium } from 'playwright-core';

export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const args = ['--disable-background-networking', '--disable-component-update', '--enable-unsafe-swiftshader'];
  return chromium.launch({ executablePath, args });
}
