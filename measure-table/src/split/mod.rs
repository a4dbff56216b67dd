//! From bytes to records: `encoding` and `bytes` give UTF-8, `records` cuts that at its separators
//! and `spaced` at its spaces, and a `sample` is the start of it all.

mod bytes;
mod encoding;
mod lines;
mod record;
mod records;
mod sample;
pub(super) mod spaced;

pub(super) use bytes::Bytes;
pub use encoding::Encoding;
pub(super) use encoding::Stated;
pub use record::Separator;
pub(super) use record::{MAX_RECORD, Record};
pub(super) use records::Records;
pub(super) use sample::{MAX_TITLE_ROWS, Sample};
