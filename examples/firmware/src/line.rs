//! Reads a line from a terminal, with echo and backspace.

use crate::uart::Uart;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7f;

#[derive(Default)]
pub struct LineReader {
    bytes: heapless::Vec<u8, 120>,
    /// Whether the last byte was `\r`, so that `\r\n` ends only one line.
    is_after_return: bool,
}

impl LineReader {
    /// Waits for a line, and returns it or the reason that it is refused. A line that is too long
    /// is not cut short, since its start may be a different valid command.
    pub fn read(&mut self, uart: &mut Uart) -> Result<&str, &'static str> {
        self.bytes.clear();
        let mut is_too_long = false;
        loop {
            let byte = uart.read_byte();
            let is_after_return = core::mem::replace(&mut self.is_after_return, byte == b'\r');
            match byte {
                b'\n' if is_after_return => {}
                b'\r' | b'\n' => break,
                BACKSPACE | DELETE => self.erase_one_character(uart),
                _ => {
                    is_too_long |= self.bytes.push(byte).is_err();
                    uart.write_byte(byte);
                }
            }
        }
        uart.print("\n");
        if is_too_long {
            return Err("the line is longer than 120 bytes");
        }
        str::from_utf8(&self.bytes).map_err(|_| "the line is not UTF-8")
    }

    fn erase_one_character(&mut self, uart: &mut Uart) {
        // In UTF-8, every byte of a character but the first is `0b10xx_xxxx`.
        let starts_a_character = |byte: &u8| byte & 0b1100_0000 != 0b1000_0000;
        if let Some(start) = self.bytes.iter().rposition(starts_a_character) {
            self.bytes.truncate(start);
            // Move back, overwrite the character with a space, and move back again.
            uart.print("\x08 \x08");
        }
    }
}
