use measure::units::METERS;
use measure::Measured;

#[derive(Clone)]
struct Engine;
#[derive(Clone, Copy)]
struct Time;
#[derive(Clone, Copy)]
struct Id;

#[derive(Measured)]
struct Car {
    #[measure(nested)]
    engine: Engine,
}

#[derive(Measured)]
struct Meeting {
    #[measure]
    start: Time,
}

#[derive(Measured)]
struct Part {
    #[measure(unit = "mm")]
    id: Id,
}

#[derive(Measured)]
struct Ticket {
    #[measure(min = 1)]
    id: Id,
}

#[derive(Measured)]
struct Misspelled {
    #[measure(unit = "mm", quantity = Lenght)]
    width: f64,
}

fn call(car: &mut Car, meeting: &mut Meeting, part: &mut Part, ticket: &mut Ticket) {
    let _ = car.set_engine(car.engine().clone());
    meeting.set_start(meeting.start());
    let _ = (part.id_in(METERS), part.id());
    let _ = ticket.set_id(Id);
}

fn main() {}
