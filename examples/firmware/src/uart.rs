//! The board's first UART, which is an Arm CMSDK APB UART. It is polled.

use core::fmt;

const DATA: *mut u32 = 0x4000_4000 as _;
const STATE: *mut u32 = 0x4000_4004 as _;
const CONTROL: *mut u32 = 0x4000_4008 as _;
const BAUD_DIVIDER: *mut u32 = 0x4000_4010 as _;

/// The bit for each direction. In `CONTROL` it enables that direction, and in `STATE` it means that
/// the buffer is full.
const TRANSMIT: u32 = 1 << 0;
const RECEIVE: u32 = 1 << 1;

pub struct Uart(());

impl Uart {
    /// Enables the UART, at 115,200 baud from the board's 25 MHz clock.
    pub fn enable() -> Self {
        // SAFETY: these are registers of the UART, and no interrupt uses it.
        unsafe {
            BAUD_DIVIDER.write_volatile(25_000_000 / 115_200);
            CONTROL.write_volatile(TRANSMIT | RECEIVE);
            // Empty the receive buffer. QEMU delivers no input until the first read.
            DATA.read_volatile();
        }
        Self(())
    }

    pub fn read_byte(&mut self) -> u8 {
        // SAFETY: as in `enable`.
        unsafe {
            while STATE.read_volatile() & RECEIVE == 0 {}
            DATA.read_volatile() as u8
        }
    }

    /// Sends one byte, and `\n` as the `\r\n` that a terminal needs.
    pub fn write_byte(&mut self, byte: u8) {
        if byte == b'\n' {
            self.write_byte(b'\r');
        }
        // SAFETY: as in `enable`.
        unsafe {
            while STATE.read_volatile() & TRANSMIT != 0 {}
            DATA.write_volatile(byte.into());
        }
    }

    pub fn print(&mut self, text: &str) {
        text.bytes().for_each(|byte| self.write_byte(byte));
    }
}

impl fmt::Write for Uart {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
