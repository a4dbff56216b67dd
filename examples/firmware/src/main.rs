//! A reflow oven's console on a UART, with no `std` and no allocator.
//!
//! `cargo run --release` starts it under QEMU. Besides the commands of `measure::console`, it has
//! `save`, which keeps the settings for the next start, and `quit`.

#![no_std]
#![no_main]

mod line;
mod oven;
mod page;
mod store;
mod uart;

use core::fmt::Write;
use core::panic::PanicInfo;

use cortex_m::peripheral::SCB;
use measure::console;

use crate::line::LineReader;
use crate::oven::Oven;
use crate::uart::Uart;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut uart, mut lines, mut oven) = (Uart::enable(), LineReader::default(), Oven::default());
    uart.print("Reflow oven. Type `help`, `save` or `quit`.\n");
    restore(&mut oven, &mut uart);
    loop {
        uart.print("> ");
        match lines.read(&mut uart) {
            Ok("save") => save(&oven, &mut uart),
            // The `emulate` script makes QEMU exit on a reset.
            Ok("quit") => SCB::sys_reset(),
            // The error can be ignored, since the console has already printed it.
            Ok(line) => _ = console::run(&mut oven, line, &mut uart),
            Err(reason) => _ = writeln!(uart, "error: {reason}"),
        }
    }
}

fn restore(oven: &mut Oven, uart: &mut Uart) {
    let Some(saved) = page::read() else {
        return uart.print("warning: the saved settings are damaged, so the defaults are used\n");
    };
    store::restore(oven, &saved, |path| {
        _ = writeln!(uart, "warning: the saved value of `{path}` is refused");
    });
}

fn save(oven: &Oven, uart: &mut Uart) {
    let mut text = page::Text::new();
    if store::save(oven, &mut text).is_err() {
        return uart.print("error: the settings do not fit in the page\n");
    }
    page::write(&text);
    uart.print("saved\n");
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    Uart::enable().print("panic\n");
    SCB::sys_reset()
}
