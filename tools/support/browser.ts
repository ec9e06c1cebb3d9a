import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from './programs.js';

/** The system's Chromium. Its sandbox does not start for root. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findOnPath('chromium'), args: ['--no-sandbox'] });
}
