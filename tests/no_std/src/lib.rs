//! A program with its own panic handler and no allocator, whose assertions are the test.

#![no_std]
#![deny(warnings)]

#[cfg(feature = "console")]
mod console;
mod runtime;

use core::fmt::{Display, Write};
use core::time::Duration;

use measure::{ErrorKind, Parser, Sizes, prelude::*, units::*};

#[derive(Debug, PartialEq, Measured)]
#[measure(default, from_pairs)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Heater {
    #[measure(unit = "°C", max = 300, default = "68 °F")]
    target: f32,
    #[measure(check = |ticks| if *ticks == 13 { Err("unlucky") } else { Ok(()) })]
    ticks: u8,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(default, from_pairs)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Printer {
    #[measure]
    width: Length,
    #[measure(unit = "µm")]
    travel: u64,
    #[measure]
    uptime: Duration,
    #[measure(nested)]
    heaters: [Heater; 2],
}

#[derive(Debug, PartialEq, Measured)]
#[cfg_attr(feature = "serde", measure(serde))]
enum Source {
    Battery,
    Mains {
        #[measure(unit = "V", via = u8)]
        voltage: core::num::NonZeroU8,
        #[measure(bare = "ms", above = 0, default = "20 ms", legacy(key = "us", unit = "µs"))]
        period: Duration,
    },
}

#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Supply {
    #[measure(nested)]
    source: Source,
    #[measure(unit = "A", max = 16, parse)]
    fuse: Option<u8>,
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    text_is_read_converted_and_printed();
    checks_hold_by_setter_and_by_name();
    at_most_64_pairs_are_read();
    a_variant_is_chosen_by_name();
    via_parser_infinite_secret_and_compact_need_no_allocator();
    #[cfg(feature = "console")]
    console::a_refusal_says_why_with_no_allocator();
    #[cfg(feature = "serde")]
    a_binary_format_keeps_every_digit();
    #[cfg(feature = "uom")]
    a_uom_quantity_is_a_field();
    0
}

/// A writer that accepts only the expected text, and holds the part that is still to come.
struct Expected<'a>(&'a str);

impl Write for Expected<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(core::fmt::Error)?;
        Ok(())
    }
}

#[track_caller]
fn assert_prints(value: impl Display, text: &str) {
    let mut rest = Expected(text);
    assert!(write!(rest, "{value}").is_ok() && rest.0.is_empty(), "`{value}` is not `{text}`");
}

fn text_is_read_converted_and_printed() {
    let height = Length::parse("5 ft 3 in").unwrap();
    assert_eq!(height.get_in(INCHES), 63.0);
    assert_prints(height.to(CENTIMETERS), "160.02 cm");
    assert_prints(format_args!("{:.1}", (98.6 * FAHRENHEIT).to(CELSIUS)), "37.0 °C");
    assert_prints((6 * METERS) / (2 * SECONDS), "3 m/s");
    assert_eq!(Length::parse("5 kg").unwrap_err().kind(), ErrorKind::WrongDimension);
}

fn checks_hold_by_setter_and_by_name() {
    let mut printer = Printer::default();
    printer.set_by_name("heaters[1].target", "410 F").unwrap();
    printer.set_all_by_name(&[("width", "9 1/4 in"), ("uptime", "1h30m")]).unwrap();
    assert_eq!(printer.convert("heaters[1].target", "K"), Ok(483.15));
    assert_eq!((printer.width_in(MILLIMETERS), printer.uptime.as_secs()), (234.95, 5400));
    assert_eq!(printer.set_travel((1, NANOMETERS)).unwrap_err().kind(), ErrorKind::Inexact);

    let error = printer.set_by_name("heaters[0].target", "900 F").unwrap_err();
    assert_prints(error, "target: the value is out of range");
    assert_eq!(printer.heaters[0].set_ticks(13).unwrap_err().kind(), ErrorKind::Rejected);
    assert_eq!(printer.heaters[0], Heater { target: 20.0, ticks: 0 });
}

fn at_most_64_pairs_are_read() {
    assert_eq!(Heater::from_pairs([("ticks", "2")]), Ok(Heater { target: 20.0, ticks: 2 }));
    assert_eq!(Heater::from_pairs([("ticks", "2"); 64]).unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(Heater::from_pairs([("ticks", "2"); 65]).unwrap_err().kind(), ErrorKind::TooLarge);
}

fn a_variant_is_chosen_by_name() {
    let mut supply = Supply::from_pairs([("source", "battery")]).unwrap();
    assert_eq!(supply.set_by_name("source", "mains").unwrap_err().field(), Some("voltage"));
    assert!(supply.set_all_by_name(&[("source", "mains"), ("source.voltage", "0 V")]).is_err());
    assert_eq!(supply.source, Source::Battery);

    supply.set_all_by_name(&[("source.voltage", "0.23 kV"), ("source", "mains")]).unwrap();
    let shuffled =
        [("source.period", "5"), ("fuse", "2 A"), ("source.voltage", "9 V"), ("source", "MAINS")];
    assert_eq!(Supply::from_pairs(shuffled).unwrap().source.voltage_in(VOLTS), Some(9.0));
    supply.set_by_name("source.period", "16").unwrap();
    assert_eq!(supply.source.voltage_in(VOLTS), Some(230.0));
    assert_eq!(supply.source.period(), Some(Duration::from_millis(16)));
    assert_eq!(Supply::parse_fuse("13000 mA"), Ok(13));
    #[cfg(feature = "serde")]
    {
        let mut buffer = [0; 64];
        let bytes = postcard::to_slice(&supply, &mut buffer).unwrap();
        assert_eq!(postcard::from_bytes::<Supply>(bytes).unwrap(), supply);
    }
}

fn via_parser_infinite_secret_and_compact_need_no_allocator() {
    #[derive(Debug, PartialEq)]
    struct Bytes(u32);

    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs, accessors = false, parser = Parser::new().sizes(Sizes::Binary))]
    #[cfg_attr(feature = "serde", measure(serde, compact))]
    struct Logger {
        #[measure(unit = "B", via = u32, into = |bytes: &Bytes| bytes.0, from = Bytes)]
        buffer: Bytes,
        #[measure(unit = "s", min = 0, infinite)]
        keep: f32,
        #[measure(secret, max = 99)]
        pin: u8,
    }

    let mut logger = Logger::from_pairs([("buffer", "1k"), ("keep", "inf"), ("pin", "7")]).unwrap();
    assert_eq!(logger, Logger { buffer: Bytes(1024), keep: f32::INFINITY, pin: 7 });
    assert_prints(logger.set_by_name("pin", "100").unwrap_err(), "pin: the value is out of range");
    #[cfg(feature = "serde")]
    {
        let mut buffer = [0; 16];
        let bytes = postcard::to_slice(&logger, &mut buffer).unwrap();
        assert_eq!(bytes, [0x80, 0x08, 0, 0, 0x80, 0x7f, 7]);
        assert_eq!(postcard::from_bytes::<Logger>(bytes).unwrap(), logger);
        bytes[6] = 100;
        assert!(postcard::from_bytes::<Logger>(bytes).is_err());
    }
}

#[cfg(feature = "serde")]
fn a_binary_format_keeps_every_digit() {
    let mut printer = Printer { travel: u64::MAX, uptime: Duration::MAX, ..Printer::default() };
    let mut buffer = [0; 256];
    let bytes = postcard::to_slice(&printer, &mut buffer).unwrap();
    assert_eq!(postcard::from_bytes::<Printer>(bytes).unwrap(), printer);

    printer.heaters[1].target = 301.0;
    let bytes = postcard::to_slice(&printer, &mut buffer).unwrap();
    assert!(postcard::from_bytes::<Printer>(bytes).is_err());
}

#[cfg(feature = "uom")]
fn a_uom_quantity_is_a_field() {
    #[derive(Default, Measured)]
    struct Probe {
        #[measure]
        reach: uom::si::f32::Length,
    }

    let mut probe = Probe::default();
    probe.set_by_name("reach", "25 cm").unwrap();
    assert_eq!(probe.reach.value, 0.25);
}
