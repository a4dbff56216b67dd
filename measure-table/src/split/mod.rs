//! From bytes to records: `bytes` gives UTF-8, `records` cuts that at its separators and `spaced`
//! at its spaces, and a `header` puts each cell in its column. A `sample` is the start of a table,
//! and `ahead` has the next few records. `pieces` cuts one cell further.

mod ahead;
mod bytes;
mod encoding;
mod header;
mod lines;
pub(super) mod pieces;
mod record;
mod records;
mod sample;
mod spaced;

pub(super) use ahead::Ahead;
pub(super) use bytes::{Bytes, Decoding};
pub use encoding::Encoding;
pub(super) use encoding::{Standard, Stated, by_signature};
pub(super) use header::Header;
pub use record::Separator;
pub(super) use record::{MAX_RECORD, Record};
pub(super) use sample::{MAX_TITLE_ROWS, Sample};
