/** Jest watches every .json file, so writing report.json would start the next run, and so on for ever. */
import { setTimeout } from 'node:timers/promises';
import type { Report } from '../format/report.js';

const WATCHER_LATENCY_MS = 200;
const ECHO_WINDOW_MS = 2000;

// Jest makes a new reporter for every run, so this outlives them.
let lastWrite: { at: number; outcome: string } | undefined;

/** Whether a run may have been started by our own last write, which a slow watcher can report late. */
export const mayBeEcho = (runStart: number): boolean =>
  lastWrite !== undefined && runStart - lastWrite.at < ECHO_WINDOW_MS;

export async function writeUnnoticed(report: Report, runStart: number, write: () => void): Promise<void> {
  const outcome = JSON.stringify(report, (key, value: unknown) =>
    /^(durationMs|setupMs|startedAt|attachments)$/.test(key) ? undefined : value,
  );
  if (mayBeEcho(runStart) && outcome === lastWrite?.outcome) return;
  write();
  lastWrite = { at: Date.now(), outcome };
  // Jest starts no run for a change that it hears of while one is under way.
  await setTimeout(WATCHER_LATENCY_MS);
}
