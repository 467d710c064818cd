//! A stand-in for the hardware. It uses integers, so all float code in a build is the controller's.

use core::hint::black_box;

/// The number of control periods in a run.
pub const TICKS: u32 = 200;

/// What the converter reads when the sensor's wire is open.
pub const OPEN_CIRCUIT: u16 = 4095;

const ROOM_MILLIDEGREES: u32 = 20_000;

/// An oven that loses a twentieth of its excess heat in each tick.
pub struct Oven {
    millidegrees: u32,
}

impl Oven {
    /// An oven at room temperature.
    pub const COLD: Self = Self { millidegrees: ROOM_MILLIDEGREES };

    /// The converter's reading, hidden from the optimiser as a real one is.
    #[must_use]
    pub fn reading(&self) -> u16 {
        black_box(u16::try_from((self.millidegrees + 40_000) / 50).unwrap_or(OPEN_CIRCUIT))
    }

    /// Runs the heater for one tick with this compare value.
    pub fn heat(&mut self, compare: u16) {
        let loss = (self.millidegrees - ROOM_MILLIDEGREES) / 20;
        self.millidegrees = self.millidegrees - loss + 5 * u32::from(compare);
    }
}
