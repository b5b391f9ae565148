import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { By, Capabilities, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findWebKit } from '../../tools/browser';
import { temporaryFolder } from '../../tools/temporary-folder';
import { WINDOW, type Driver } from './driver';

const START_MILLISECONDS = 60_000;

/** WebKitGTK has no headless mode, so its WebDriver server gets a virtual display. The browser has no telemetry. */
async function startServer() {
  const port = await findFreePort('127.0.0.1');
  const home = temporaryFolder();
  const display = ['--auto-servernum', `--server-args=-screen 0 ${WINDOW.width}x${WINDOW.height}x24`];
  const server = spawn('xvfb-run', [...display, 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    // In a process group of its own, so that one signal ends the display and the browser too.
    detached: true,
    stdio: 'ignore',
    // Without a graphics card, compositing is slow. Screenshots need it, and hang with this setting.
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const ended = once(server, 'exit');
  const processId = Number(server.pid);
  const kill = () => server.exitCode === null && process.kill(-processId);
  process.once('exit', kill);
  async function stop() {
    process.off('exit', kill);
    kill();
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  return { url: `http://127.0.0.1:${port}`, processId, stop };
}

async function startSession(url: string) {
  await waitForServer(url, START_MILLISECONDS);
  const capabilities = new Capabilities({
    'webkitgtk:browserOptions': {
      binary: findWebKit(),
      args: ['--automation'],
    },
  });
  const session = WebDriver.createSession(new Executor(new HttpClient(url)), capabilities);
  return { session, version: (await session.getCapabilities()).getBrowserVersion() };
}

/** WebKitGTK, over classic WebDriver. */
export async function startWebKit(): Promise<Driver> {
  const { url, processId, stop } = await startServer();
  const { session, version } = await startSession(url).catch(async (error) => {
    await stop();
    throw error;
  });
  return {
    version,
    processId,
    open: (url) => session.get(url),
    evaluate: (run, argument) => session.executeScript(run, argument),
    click: (xpath) => session.findElement(By.xpath(xpath)).click(),
    type: (text) => session.actions().sendKeys(text).perform(),
    pressWithControl: (key) => session.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform(),
    close: () => session.quit().finally(stop),
  };
}
