import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from './programs.js';
import { launch, type Browser as EitherBrowser } from 'puppeteer-core';

/** The system's Chromium. Its sandbox does not start for root. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findOnPath('chromium'), args: ['--no-sandbox'] });
}

/** Playwright drives only its own build of Firefox, so tests that run in both browsers use Puppeteer. */
export function launchEither(name: 'chromium' | 'firefox-esr', downloads: string): Promise<EitherBrowser> {
  const common = { executablePath: findOnPath(name)!, defaultViewport: { width: 1200, height: 800 } };
  if (name === 'chromium') {
    return launch({
      ...common,
      args: ['--no-sandbox'],
      downloadBehavior: { policy: 'allow', downloadPath: downloads },
    });
  }
  const extraPrefsFirefox = {
    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
    'browser.download.alwaysOpenPanel': false,
  };
  return launch({ ...common, browser: 'firefox', extraPrefsFirefox });
}
