//! Times two pieces of work in one run.

use std::time::{Duration, Instant};

/// The seconds that the library and its peer take for the same work.
#[derive(Clone, Copy)]
pub struct Times {
    pub ours: f64,
    pub peer: f64,
}

impl Times {
    pub fn per(self, items: usize) -> Self {
        Self { ours: self.ours / items as f64, peer: self.peer / items as f64 }
    }
}

/// Times two closures, and returns the least time of each over many turns. They alternate, so that
/// load affects both alike, and share `state`, so that both work at the same addresses.
pub fn compare<S: ?Sized>(
    state: &mut S,
    mut ours: impl FnMut(&mut S),
    mut peer: impl FnMut(&mut S),
) -> Times {
    let once = time(state, &mut ours, 1).max(time(state, &mut peer, 1));
    let repeats = (1e-3 / once).ceil() as u32;
    let mut best = Times { ours: f64::INFINITY, peer: f64::INFINITY };
    let (start, mut turns) = (Instant::now(), 0);
    while turns < 7 || start.elapsed() < Duration::from_millis(1500) {
        best.ours = best.ours.min(time(state, &mut ours, repeats));
        best.peer = best.peer.min(time(state, &mut peer, repeats));
        turns += 1;
    }
    best
}

#[inline(never)]
fn time<S: ?Sized>(state: &mut S, work: &mut dyn FnMut(&mut S), repeats: u32) -> f64 {
    let start = Instant::now();
    for _ in 0..repeats {
        std::hint::black_box(&mut *work)(std::hint::black_box(&mut *state));
    }
    start.elapsed().as_secs_f64() / f64::from(repeats)
}

/// Seeded readings of five digits, over three orders of magnitude.
pub fn readings(count: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut reading =
        || f64::from(random.u32(1..100_000)) / [10.0, 100.0, 1000.0][random.usize(..3)];
    (0..count).map(|_| reading()).collect()
}
