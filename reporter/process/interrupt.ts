/** Jest and Mocha let a signal end their process on the spot, which would lose the finished rows. */
import { spawn } from 'node:child_process';

/**
 * Calls `save` when one of the signals comes, and then lets it end the process. Returns the function that stops listening.
 */
export function onSignal(signals: readonly NodeJS.Signals[], save: () => void | Promise<void>): () => void {
  let isSaving = false;

  function stop(): void {
    for (const signal of signals) process.off(signal, listener);
  }

  function listener(signal: NodeJS.Signals, number?: number): void {
    // A test of shutdown code may call `process.emit('SIGINT')`. Only a real signal comes with its number.
    if (number === undefined || isSaving) return;
    isSaving = true;
    // Anyone else who listens has taken over the ending of the process. Some do so only if they are alone by their turn.
    const isFatal = process.listenerCount(signal) === 1;
    const end = (): unknown => (stop(), isFatal && kill(process.pid, signal));
    // Until then we listen on, because a second signal may follow at once, and must not cut the saving short.
    const saving = save();
    if (saving && isFatal) void saving.finally(end);
    else end();
  }

  for (const signal of signals) process.prependListener(signal, listener);
  return stop;
}

/** Taken now, before a test can stub it. */
const kill = process.kill.bind(process);

const SHELL_WATCHDOG = `trap 'sleep 3; kill -9 "$0"' INT; trap '' TERM; read line; [ -z "$1" ] || rm -rf "$1"`;
/** The same for Windows. Elsewhere a shell serves, which starts in a fraction of Node's time. */
const NODE_WATCHDOG = `
const [runner, folder] = process.argv.slice(1);
process.on('SIGINT', () => setTimeout(() => process.kill(Number(runner), 'SIGKILL'), 3000));
process.stdin.resume().on('close', () => {
  if (folder) require('node:fs').rmSync(folder, { recursive: true, force: true });
  process.exit();
});`;

/**
 * A process that listens for a signal no longer dies of it, and hears it only between tasks. So a test in the runner's
 * own process that loops for ever would be out of reach of Ctrl-C. This second process gets the same Ctrl-C from the
 * terminal, and ends the runner if that has not answered in time. It removes `folder` however the runner ends.
 *
 * Returns the function that stops it.
 */
export function startWatchdog(folder = ''): () => void {
  const [command, ...script] =
    process.platform === 'win32'
      ? [process.execPath, '-e', NODE_WATCHDOG]
      : ['/bin/sh', '-c', SHELL_WATCHDOG];
  try {
    const child = spawn(command, [...script, String(process.pid), folder], {
      stdio: ['pipe', 'ignore', 'ignore'],
      // Without the debugger, loaders and coverage that were meant for the runner.
      env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' },
      windowsHide: true,
    });
    child.on('error', () => {}).unref();
    return () => child.kill('SIGKILL');
  } catch {
    // The run does not depend on it.
    return () => {};
  }
}
