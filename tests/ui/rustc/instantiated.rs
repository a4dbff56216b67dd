use measure::prelude::*;

type Timeout = std::time::Duration;

#[derive(Measured)]
struct Job {
    #[measure(quantity = Time)]
    timeout: Timeout,
}

fn main() {
    Job { timeout: Timeout::ZERO }.set_timeout(Timeout::ZERO);
    let _ = Length::default().mixed([]);
}
