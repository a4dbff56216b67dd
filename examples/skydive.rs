//! Simulates a skydive. It parses its parameters as quantities, computes with `Si`, and prints the
//! results in the units that you choose:
//!
//! ```sh
//! cargo run --example skydive -- "mass=200 lb" "exit=13000 ft" height_unit=ft speed_unit=mph
//! ```

use std::process::ExitCode;

use measure::prelude::*;
use measure::units::*;
use measure::{Error, Si};

#[derive(Measured)]
#[measure(from_pairs, check = opens_below_the_exit)]
struct Jump {
    /// The skydiver's mass, including all gear.
    #[measure(unit = "kg", min = 20, max = 300, default = 85)]
    mass: f64,
    /// The frontal area times the drag coefficient.
    #[measure(unit = "m²", min = 0, max = 2, default = 0.5)]
    drag_area: f64,
    /// The height at which the skydiver leaves the aircraft.
    #[measure(max = "40 km", default = "4000 m")]
    exit: Length,
    /// The height at which the parachute opens.
    #[measure(min = "0 m", default = "1000 m")]
    opening: Length,
    #[measure(default = METERS)]
    height_unit: Unit<Length>,
    #[measure(default = KILOMETERS_PER_HOUR)]
    speed_unit: Unit<Speed>,
}

fn opens_below_the_exit(jump: &Jump) -> Result<(), &'static str> {
    if jump.opening < jump.exit { Ok(()) } else { Err("the opening must be below the exit") }
}

/// The skydiver's state at one moment of the fall.
#[derive(Clone, Copy, Default)]
struct State {
    time: Si<Time>,
    height: Si<Length>,
    speed: Si<Speed>,
}

/// The state at each millisecond until the parachute opens. The air thins exponentially with
/// height.
fn fall(jump: &Jump) -> impl Iterator<Item = State> {
    let (mass, drag_area, opening) = (jump.mass().si(), jump.drag_area().si(), jump.opening.si());
    let (gravity, step) = ((1 * STANDARD_GRAVITY).si(), (1 * MILLISECONDS).si());
    let sea_level_air = (1.225 * KILOGRAMS_PER_CUBIC_METER).si();
    let scale_height = (10.4 * KILOMETERS).si();

    let exit = State { height: jump.exit.si(), ..State::default() };
    std::iter::successors(Some(exit), move |&State { time, height, speed }| {
        let air = sea_level_air * (-height / scale_height).exp();
        let drag = 0.5 * air * speed.squared() * drag_area;
        (height > opening).then_some(State {
            time: time + step,
            height: height - speed * step,
            speed: speed + (gravity - drag / mass) * step,
        })
    })
}

fn run(arguments: &[String]) -> Result<(), Error> {
    let pairs = arguments.iter().map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let jump = Jump::from_pairs(pairs)?;

    let (mut fastest, mut last) = (State::default(), State::default());
    for state in fall(&jump) {
        last = state;
        if state.speed >= fastest.speed {
            fastest = state;
        }
    }
    for (moment, State { time, height, speed }) in [("fastest", fastest), ("opening", last)] {
        let (height, speed) = (height.to(jump.height_unit), speed.to(jump.speed_unit));
        println!("{moment}: {speed:.0} at {height:.0}, after {time:.1}");
    }
    Ok(())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    match run(&arguments.collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
