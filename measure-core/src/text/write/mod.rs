//! Writes quantities and units.

mod humanize;
mod mixed;
mod quantity;
mod unit;

pub(crate) use quantity::pad_text;
