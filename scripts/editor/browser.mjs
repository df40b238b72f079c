import { chromium } from 'playwright-core';

const LOOPBACK = '127.0.0.1';

export function launchBrowser(executablePath) {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--disable-sync',
      '--no-first-run',
      // Stops what routing can't see: web sockets and Chromium's own requests.
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`,
    ],
  });
}

/** Opens a page whose requests are aborted unless they go to this machine. */
export async function newOfflinePage(browser, options) {
  const context = await browser.newContext(options);
  await context.route(
    url => url.hostname !== LOOPBACK,
    route => route.abort(),
  );
  return context.newPage();
}
