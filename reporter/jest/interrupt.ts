/** Jest lets a signal end its process on the spot, which would lose the report and leave our folder behind. */
import { spawn } from 'node:child_process';

/**
 * A process that listens for a signal no longer dies of it, and hears it only between tasks. So a test in Jest's
 * own process that loops for ever would be out of reach of Ctrl-C. This second process gets the same Ctrl-C from
 * the terminal and ends Jest if that has not answered in time. It removes the folder however Jest ends.
 */
const WATCHDOG = `
const [jest, folder] = process.argv.slice(1);
process.on('SIGINT', () => setTimeout(() => process.kill(Number(jest), 'SIGKILL'), 3000));
process.on('SIGTERM', () => {});
process.stdin.resume().on('close', () => {
  require('node:fs').rmSync(folder, { recursive: true, force: true });
  process.exit();
});`;

/** Calls `save` before a signal ends the process. Returns the function that stops listening. */
export function onInterrupt(folder: string, isInBand: boolean, save: () => Promise<void>): () => void {
  // SIGTERM comes to one process only, where the watchdog would not see it.
  const signals: NodeJS.Signals[] = isInBand ? ['SIGINT'] : ['SIGINT', 'SIGTERM'];
  const watchdog = isInBand ? startWatchdog(folder) : undefined;

  function stop(): void {
    for (const signal of signals) process.off(signal, listener);
    watchdog?.();
  }

  function listener(signal: NodeJS.Signals): void {
    stop();
    // Anyone else who listens has taken over the ending of the process.
    const isHandled = process.listenerCount(signal) > 0;
    void save().finally(() => isHandled || process.kill(process.pid, signal));
  }

  for (const signal of signals) process.prependListener(signal, listener);
  return stop;
}

function startWatchdog(folder: string): () => void {
  const child = spawn(process.execPath, ['-e', WATCHDOG, String(process.pid), folder], {
    stdio: ['pipe', 'ignore', 'ignore'],
    // Without the debugger, loaders and coverage that were meant for Jest.
    env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' },
    windowsHide: true,
  });
  // The run does not depend on it.
  child.on('error', () => {}).unref();
  return () => child.kill('SIGKILL');
}
