//! Runs each example as a user would, and checks what it prints.

#[cfg(feature = "serde")]
mod printer_config;
mod run;
mod spec_sheet;
mod tours;
mod weather_log;
