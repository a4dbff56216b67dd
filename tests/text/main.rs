//! Text is parsed correctly or refused with the reason, and formatted text parses back.

// These modules skip rustfmt to keep related cases on one line.
#[rustfmt::skip] mod expressions;
#[rustfmt::skip] mod guesses;
#[rustfmt::skip] mod nist;
#[rustfmt::skip] mod notations;
#[rustfmt::skip] mod numbers;
#[rustfmt::skip] mod parts;
#[rustfmt::skip] mod refusals;
#[rustfmt::skip] mod restatements;
#[rustfmt::skip] mod spellings;
#[rustfmt::skip] mod trades;
#[rustfmt::skip] mod two_meanings;

mod expect;
mod limits;
mod options;
mod sizes;
mod stored;
mod writing;
