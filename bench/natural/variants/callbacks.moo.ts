// The Rust twin with a `type` function of the user's called for its names.
import moo from 'moo';
import { rules } from '../grammars/rust.moo.js';
import { isKeyword } from '../grammars/rust-words.js';

export { isSkipped } from '../grammars/rust.moo.js';

const rust = rules();
const type = (name: string): string => (isKeyword(name) ? 'keyword' : 'ident');

export default moo.compile({ ...rust, ident: { ...rust.ident, type } } as unknown as moo.Rules);
