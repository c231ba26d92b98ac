import type { LexPoint, TokenSource, WholeText } from '@portlex/lexer/internal';
import { LONGEST_READ, TokenBuffer } from '../runtime/token-buffer.js';
import { END, type TokenClasses, UNREAD } from '../runtime/token-classes.js';

const NEVER = Number.POSITIVE_INFINITY;
/** Most trials fail at once, so a tape that has been cut begins again with few tokens. */
const FIRST_READ = 8;

/** A position from which the text can be lexed again. */
export interface Landmark {
  readonly position: number;
  readonly point: LexPoint;
}

/** Says which token is the first that is not to be read. The input then has no end. */
export type Cutoff = (tape: Tape, position: number) => boolean;

/**
 * A buffer that drops no token. Its last part can be cut off and replaced, by the tokens of an
 * edited text or by those of another tape. The machine can be made to pause at any token.
 */
export class Tape extends TokenBuffer {
  /** In order. While the tape is fed by the lexer, the last is where that goes on. */
  readonly landmarks: Landmark[];
  private feed: { readonly tape: Tape; position: number } | undefined = undefined;
  private readSize = LONGEST_READ;
  private isCutOff = false;
  private pausePosition = NEVER;
  private pauseOffset = NEVER;
  /** The class of the token at `pausePosition`, while that is shown as `UNREAD`. */
  private hiddenClass = UNREAD;

  constructor(
    readonly text: WholeText,
    classes: TokenClasses,
    readonly cutoff: Cutoff | undefined,
    first: Landmark,
    likelyCount: number,
  ) {
    super({ placeAround: () => text.place } as unknown as TokenSource, classes);
    this.landmarks = [first];
    this.loaded = this.oldest = first.position;
    this.readSize = Math.min(likelyCount, LONGEST_READ);
    this.reserve(likelyCount, text.place.block.end);
  }

  override read(position: number): boolean {
    if (position === this.pausePosition || this.isCutOff) return false;
    const from = this.loaded;
    if (this.feed) this.copyFromFeed(this.feed);
    else this.lexOn();
    this.readSize = Math.min(2 * this.readSize, LONGEST_READ);
    this.slots[(this.loaded & this.mask) << 2] = UNREAD;
    this.hideFrom(from);
    return this.slots[(position & this.mask) << 2] !== UNREAD;
  }

  /** Reads as far as it must. Beyond the cutoff, the class is `UNREAD`. */
  override classAt(position: number): number {
    while (position >= this.loaded && this.read(this.loaded));
    return position < this.loaded ? this.slots[(position & this.mask) << 2] : UNREAD;
  }

  /** Whether no token stands here: the input has ended, or has been cut off. */
  endsAt(position: number): boolean {
    return this.classAt(position) <= END;
  }

  /** Makes the machine pause at this position, or at the first token after `from` that starts at `offset`. */
  pauseAt(position: number, offset = NEVER, from = this.loaded): void {
    this.resume();
    this.pausePosition = position;
    this.pauseOffset = offset;
    this.hideFrom(from);
  }

  /** Does some work while the token at `position`, which need not have been read, seems to have this class. */
  showing<Result>(position: number, tokenClass: number, work: () => Result): Result {
    this.classAt(position - 1);
    const slot = (position & this.mask) << 2;
    const own = this.slots[slot];
    this.slots[slot] = tokenClass;
    const result = work();
    this.slots[slot] = own;
    return result;
  }

  /** Ends any pause. */
  resume(): void {
    if (this.hiddenClass !== UNREAD) {
      this.slots[(this.pausePosition & this.mask) << 2] = this.hiddenClass;
    }
    this.hiddenClass = UNREAD;
    this.pausePosition = this.pauseOffset = NEVER;
  }

  /** Drops the tokens from `position` on. More must then be put, or a feed be given. */
  cut(position: number): void {
    const { landmarks } = this;
    this.resume();
    while (landmarks.length > 1 && (landmarks.at(-1) as Landmark).position > position) {
      landmarks.pop();
    }
    this.loaded = position;
    this.slots[(position & this.mask) << 2] = UNREAD;
    this.readSize = FIRST_READ;
    this.isCutOff = false;
  }

  /** Goes on with the tokens of the text from this point. */
  lexFrom(point: LexPoint): void {
    const { landmarks, loaded: position } = this;
    if (landmarks.at(-1)?.position === position) landmarks.pop();
    landmarks.push({ position, point });
    this.feed = undefined;
  }

  /** Goes on with the tokens of another tape, from its `position`. */
  follow(tape: Tape, position: number): void {
    this.feed = { tape, position };
  }

  /** Adds a token that another tape has read. */
  copy(tape: Tape, position: number): void {
    const { slots, holders } = tape;
    const ring = position & tape.mask;
    const slot = ring << 2;
    this.append(slots[slot], slots[slot + 1], slots[slot + 2], slots[slot + 3], holders[ring]);
  }

  append(...token: Parameters<TokenBuffer['put']>): void {
    this.put(...token);
    this.slots[(this.loaded & this.mask) << 2] = UNREAD;
  }

  private copyFromFeed(feed: NonNullable<Tape['feed']>): void {
    for (let left = this.readSize; left > 0; left--) {
      const tokenClass = feed.tape.classAt(feed.position);
      this.isCutOff = tokenClass === UNREAD;
      if (!this.isCutOff) this.copy(feed.tape, feed.position);
      if (tokenClass <= END) return;
      feed.position++;
    }
  }

  private lexOn(): void {
    const { text, landmarks, cutoff, loaded: from } = this;
    const point = text.read((landmarks.at(-1) as Landmark).point, this, this.readSize);
    if (point) landmarks.push({ position: this.loaded, point });
    else this.put(END, 0, text.place.block.end, text.place.block.end, undefined);
    for (let position = from; cutoff && position < this.loaded; position++) {
      if (point && !cutoff(this, position)) continue;
      this.cut(position);
      this.isCutOff = true;
    }
  }

  private hideFrom(from: number): void {
    if (this.pauseOffset !== NEVER) {
      let position = from;
      while (position < this.loaded && this.startAt(position) < this.pauseOffset) position++;
      if (position < this.loaded) this.pausePosition = Math.min(this.pausePosition, position);
    }
    if (this.pausePosition >= this.loaded || this.hiddenClass !== UNREAD) return;
    const slot = (this.pausePosition & this.mask) << 2;
    this.hiddenClass = this.slots[slot];
    this.slots[slot] = UNREAD;
  }
}
