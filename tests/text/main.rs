//! Text is read rightly or refused with the cause, and whatever is written reads back.

// Each table of cases is laid out by hand, a theme to a line.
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
#[rustfmt::skip] mod two_readings;

mod expect;
mod limits;
mod options;
mod sizes;
mod stored;
mod writing;
