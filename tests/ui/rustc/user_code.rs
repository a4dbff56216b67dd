use measure::prelude::*;

fn is_even(number: &u8) -> bool {
    number % 2 == 0
}

fn by_value(_: u8) -> Result<(), String> {
    Ok(())
}

struct Logged;

#[derive(Measured)]
struct Engine {}

#[derive(Measured)]
#[measure(computed(total: u8 = Self::sum, set = Self::spread))]
struct Car {
    #[measure(check = is_even)]
    doors: u8,
    #[measure(check = by_value)]
    seats: u8,
    #[measure(check = missing)]
    gears: u8,
    #[measure(with = Logged)]
    wheels: u8,
    #[measure(nested, on_set = Self::changed)]
    engine: Engine,
    #[measure(copy)]
    spare: Engine,
}

impl Car {
    fn sum(&self) -> u8 {
        self.doors() + self.seats() + self.gears() + self.wheels()
    }

    fn spread(&mut self, _: u8) {}

    fn changed(&mut self, _: &Engine) {}
}

#[derive(Clone, Measured)]
#[measure(computed(total: u8 = |_| 1, set = |_, _| true))]
struct Bike {}

fn main() {}
