import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from './programs.js';
import { launch, type Browser as EitherBrowser } from 'puppeteer-core';

/** Its sandbox does not start for root. Without a graphics card, imitating one costs more than drawing directly. */
const FLAGS = ['--no-sandbox', '--disable-gpu', '--disable-software-rasterizer'];

/** The system's Chromium. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findOnPath('chromium'), args: FLAGS });
}

/** Playwright drives only its own build of Firefox, so tests that run in both browsers use Puppeteer. */
export function launchEither(name: 'chromium' | 'firefox-esr', downloads: string): Promise<EitherBrowser> {
  const common = { executablePath: findOnPath(name)!, defaultViewport: { width: 1200, height: 800 } };
  if (name === 'chromium') {
    return launch({
      ...common,
      args: FLAGS,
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
