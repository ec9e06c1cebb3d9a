// The changes that a check-in makes to the history in memory.
import { inheritedPhrases, meantStamp, RcsString, type Delta } from '@commav/format-grammar';
import {
  link,
  lookUp,
  parents,
  RevisionText,
  selectExactly,
  storeText,
  type Parent,
} from '@commav/format-grammar/revisions/internal';
import { withoutInsertedLog } from '@commav/keywords';
import { addLock, lockerOf, removeLock, requireRightToExtend } from '@commav/locking';
import { withoutLastField } from '@commav/revnum';
import type { Archive } from '../../archive/archive.js';
import { insertedLog, isUnchanged, leavesKeywords, modeOf } from '../../archive/expansion.js';
import { DEFAULT_STATE, isTipOfBranch, place, requireWritableBranch } from '../../history/placement.js';
import { bindSymbol, requireBindable } from '../../history/symbols.js';
import { compareStamps, showStamp } from '../../base/stamps.js';
import { obtain, tidyLog, tidyText, toBytes } from '../../base/user-text.js';
import { compareWithBase } from '../../working-copy/base.js';
import type { CheckInOptions, CheckInResult } from './options.js';
import type { Request } from './request.js';

export interface Recorded {
  outcome: CheckInResult['outcome'];
  /** The revision that holds the text, and the text from which to make the working file anew. */
  delta: Delta;
  text: Uint8Array;
  isLocked: boolean;
  isHistoryChanged: boolean;
}

const NOTHING = RcsString.from(new Uint8Array());

/** The date to store, which must not lie before the parent's. */
function stampAfter(
  { history, context }: Archive,
  { stamp }: Request,
  parent: Delta | undefined,
  options: CheckInOptions,
): string {
  if (!parent || compareStamps(stamp, meantStamp(parent)) >= 0) return stamp;
  if (options.clampDate) return meantStamp(parent);
  const [own, earlier] = [stamp, meantStamp(parent)].map((each) => showStamp(each, context));
  throw history.error('date-order', `Date ${own} precedes ${earlier} in revision ${parent.number}.`);
}

function requireUpToDate({ history }: Archive, { parent }: CheckInOptions, latest: Delta | undefined): void {
  if (parent === undefined) return;
  const isAbsent = !latest || latest.state === 'dead';
  if (parent === null ? isAbsent : (history.symbol(parent) ?? parent) === latest?.number) return;
  const now = latest ? `the latest is ${latest.number}` : 'there are no revisions';
  const origin = parent === null ? 'no revision' : `revision ${parent}`;
  throw history.error('out-of-date', `the text was made from ${origin}, but ${now}`);
}

function withText({ history }: Archive, delta: Delta | undefined): Parent | undefined {
  return delta && { delta, text: RevisionText.of(history, delta) };
}

/** Binds the names, the first ending up first; returns whether any was new. */
function bindAll({ history }: Archive, { symbols }: Request, number: string): boolean {
  return symbols.toReversed().filter(({ name, force }) => bindSymbol(history, name, number, force)).length > 0;
}

function releaseOwnLock({ file, context }: Archive, revision: string): boolean {
  const isOwn = lockerOf(file, revision) === context.login;
  if (isOwn) removeLock(file, revision);
  return isOwn;
}

function revert(archive: Archive, request: Request, options: CheckInOptions, delta: Delta): Recorded {
  const wantsLock = options.keep === 'locked';
  const isLocked = wantsLock && lockerOf(archive.file, delta.number) === archive.context.login;
  archive.context.emit({ type: 'reverting', revision: delta.number, isLockIgnored: wantsLock && !isLocked });
  const isReleased = !wantsLock && releaseOwnLock(archive, delta.number);
  const isNamed = bindAll(archive, request, delta.number);
  return {
    outcome: 'unchanged',
    delta,
    text: request.text,
    isLocked,
    isHistoryChanged: isReleased || isNamed || (isLocked && Boolean(options.takeLock)),
  };
}

function finish(archive: Archive, request: Request, options: CheckInOptions, delta: Delta, text: Uint8Array): Recorded {
  const isLocked = options.keep === 'locked';
  if (isLocked) addLock(archive.file, delta.number, archive.context.login);
  bindAll(archive, request, delta.number);
  return { outcome: options.amend ? 'amended' : 'added', delta, text, isLocked, isHistoryChanged: true };
}

export async function addRevision(archive: Archive, request: Request, options: CheckInOptions): Promise<Recorded> {
  const { history, context, file } = archive;
  const { number, parent: parentDelta } = place(history, request.wanted, request.locked, archive.actor);
  const { text, author, state = DEFAULT_STATE } = request;
  // A lock on a revision that has been overtaken would start a branch.
  const isOvertaken = parentDelta && request.wanted === undefined && !isTipOfBranch(history, parentDelta);
  requireUpToDate(archive, options, isOvertaken ? lookUp(history, withoutLastField(parentDelta.number)) : parentDelta);
  const stamp = stampAfter(archive, request, parentDelta, options);
  const parent = withText(archive, parentDelta);
  if (
    parent &&
    !options.force &&
    state === parent.delta.state &&
    isUnchanged(archive, parent.delta, parent.text.bytes, text, {})
  ) {
    return revert(archive, request, options, parent.delta);
  }
  requireWritableBranch(history, number);
  for (const { name, force } of request.symbols.toReversed()) requireBindable(history, name, number, force);

  if (!archive.status) {
    file.description = RcsString.from(tidyText(await context.unlessAborted(obtain(options.description ?? ''))));
  }
  context.emit({ type: 'adding', revision: number, previous: parentDelta?.number });
  const isInitial = !parent && number === '1.1';
  const message =
    request.message ?? (isInitial ? 'Initial revision' : await context.unlessAborted(options.askMessage?.()));
  const log = RcsString.from(tidyLog(toBytes(message ?? '')));
  const delta: Delta = {
    number,
    stamp,
    author,
    state,
    branches: [],
    log,
    text: NOTHING,
    phrases: parentDelta && inheritedPhrases(parentDelta),
  };
  storeText(history, delta, text, parent);
  link(history, delta, parentDelta);
  if (parentDelta) releaseOwnLock(archive, parentDelta.number);
  return finish(archive, request, options, delta, text);
}

/** Amending destroys a text. With neither a lock nor a name, the latest revision may be one that the user has never seen. */
function requireKnownToUser(archive: Archive, { wanted, locked, author, working }: Request, delta: Delta): void {
  if ((wanted ?? locked) !== undefined) return;
  const { history, context, files } = archive;
  const refusal = `can't amend revision ${delta.number} unless you lock it or name it`;
  if (![author, context.login].includes(delta.author)) {
    throw history.error('bad-request', `${refusal}: it is by ${delta.author}`);
  }
  if (working && compareWithBase(archive, working, { hasRecord: false, author }).stale) {
    throw history.error('out-of-date', `${refusal}: ${files.workingFile} is out of date`);
  }
}

export async function amendRevision(archive: Archive, request: Request, options: CheckInOptions): Promise<Recorded> {
  const { history, context, file } = archive;
  const delta = selectExactly(history, request.wanted ?? request.locked ?? '', 'amend');
  const { number } = delta;
  requireUpToDate(archive, options, delta);
  if (!isTipOfBranch(history, delta) || delta.branches.length > 0) {
    throw history.error('has-dependents', `can't amend revision ${number}: other revisions depend on it`);
  }
  requireRightToExtend(file, number, archive.actor);
  if (delta.state === 'dead' && request.state === undefined) {
    const reason = "it records the file's removal; a plain check-in brings the file back";
    throw history.error('bad-request', `can't amend revision ${number}: ${reason}`);
  }
  requireKnownToUser(archive, request, delta);
  requireWritableBranch(history, number);
  const parent = withText(archive, parents(history).get(delta));
  const stamp = stampAfter(archive, request, parent?.delta, options);
  for (const { name, force } of request.symbols) requireBindable(history, name, number, force);

  context.emit({ type: 'adding', revision: number, previous: parent?.delta.number });
  const message = request.message ?? (await context.unlessAborted(options.askMessage?.(delta.log.bytes)));
  // Checking out will insert this revision's log again.
  const text = leavesKeywords(modeOf(archive, delta))
    ? request.text
    : withoutInsertedLog(request.text, { revision: number, log: insertedLog(delta) });
  storeText(history, delta, text, parent);
  if (message !== undefined) delta.log = RcsString.from(tidyLog(toBytes(message)));
  Object.assign(delta, { stamp, author: request.author, state: request.state ?? delta.state });
  delta.commitId = delta.isAfter1999 = undefined;
  for (const symbol of file.symbols) {
    if (symbol.number === number) context.warn(`symbol ${symbol.name} now names the amended text`, history.name);
  }
  releaseOwnLock(archive, number);
  return finish(archive, request, options, delta, text);
}
