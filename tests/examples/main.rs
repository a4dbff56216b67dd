//! Runs each example as a user would, and checks what it prints.

mod run;
mod spec_sheet;
mod tours;
mod weather_log;
