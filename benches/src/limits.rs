//! Input past each limit, under a cap of 1 GiB of address space and ten seconds for each case.

use std::io::{self, Read};
use std::time::Instant;

use measure::settings::Loader;
use measure::table::Reader;
use measure::{AnyUnit, Error, ErrorKind, Length, Measured};

use crate::memory;
use crate::report::{bytes, row, seconds};
use crate::tables::Minute;

#[derive(Default, Measured)]
#[measure(deserialize)]
struct Link {
    #[measure]
    length: Length,
    #[measure(nested)]
    next: Option<Box<Link>>,
}

struct Endless<'a>(std::iter::Cycle<std::str::Bytes<'a>>);

impl Read for Endless<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(buffer.iter_mut().zip(&mut self.0).map(|(slot, byte)| *slot = byte).count())
    }
}

fn table(start: &str, repeated: &str) -> Result<(), Error> {
    let input = start.as_bytes().chain(Endless(repeated.bytes().cycle()));
    Reader::new().read::<Minute>(input)?.try_for_each(|row| row.map(drop))
}

fn case<T>(input: &str, work: impl FnOnce() -> Result<T, Error>) {
    refusal(input, || work().err().map(|error| error.kind()));
}

fn settings(input: &str, loader: Loader) {
    refusal(input, || Some(loader.load::<Link>().err()?.faults().last()?.kind()));
}

fn refusal(input: &str, work: impl FnOnce() -> Option<ErrorKind>) {
    // SAFETY: `alarm` takes a number. Its signal ends the process.
    unsafe { libc::alarm(10) };
    let start = Instant::now();
    let peak = memory::peak(|| assert_eq!(work(), Some(ErrorKind::TooLarge)));
    let time = seconds(start.elapsed().as_secs_f64());
    row(["input", "`TooLarge` after", "peak memory"], [input, &time, &bytes(peak)]);
}

pub fn run() {
    let cap = libc::rlimit { rlim_cur: 1 << 30, rlim_max: 1 << 30 };
    // SAFETY: `setrlimit` only reads `cap`.
    assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_AS, &cap) }, 0);

    let (digits, path) = ("7".repeat(100 << 20) + " m", "next.".repeat(20 << 20) + "length");
    case("a quantity of 100 MiB", || Length::parse(&digits));
    case("a path of 100 MiB", || Link::default().set_by_name(&path, "1 m"));
    case("a unit of 9 factors", || AnyUnit::parse("m s kg A K mol cd rad N"));
    case("500 nested parentheses", || AnyUnit::parse(&("(".repeat(500) + "m" + &")".repeat(500))));
    case("a power of a billion", || AnyUnit::parse("m^1000000000"));
    let pairs = vec![("length", "1 m"); 1_000_000];
    case("a million pairs", || Link::default().set_all_by_name(&pairs));

    let text = |toml: String| Loader::new().text("link.toml", &toml);
    settings("an endless settings file", Loader::new().file("/dev/zero"));
    settings("15 million open brackets in one", text("next = ".to_owned() + &"[".repeat(15 << 20)));
    settings("a key of 3 million parts", text("next.".repeat(3 << 20) + "length = 1"));
    settings(
        "a variable's name of 1 MiB",
        Loader::new().vars("L", [("L".to_owned() + &"_NEXT".repeat(210_000), "1")]),
    );

    let header = crate::tables::table(1);
    case("an endless first line", || table("", "x"));
    case("an endless first line of cells", || table("", "x,"));
    case("an endless row", || table(&header, "7"));
    case("endless title rows", || table("", "a title\n"));
    let title = "wind (x) air, ".repeat(50_000) + "\n";
    case("endless title rows of 700 kB", || {
        table("", &title.replace("wind", "west").replace("air", "fog"))
    });
}
