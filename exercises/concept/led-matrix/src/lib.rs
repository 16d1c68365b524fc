/// A picture that is `W` LEDs wide and `H` high.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame<const W: usize, const H: usize> {
    /// `rows[y][x]` is `true` if that LED is lit. The top left one is `rows[0][0]`.
    pub rows: [[bool; W]; H],
}

impl<const W: usize, const H: usize> Frame<W, H> {
    pub fn dark() -> Self {
        todo!("make a frame of {W} by {H} with nothing lit")
    }

    pub fn light(&mut self, x: usize, y: usize) -> bool {
        todo!("light the LED in column {x} of row {y}, if there is one")
    }

    pub fn stamp<const SW: usize, const SH: usize>(
        &mut self,
        sprite: &Frame<SW, SH>,
        left: usize,
        top: usize,
    ) {
        todo!("draw {sprite:?} from column {left} and row {top}")
    }

    pub fn from_art(art: [&str; H]) -> Self {
        todo!("light an LED for each # in {art:?}")
    }
}

// You write `turned`, `turn` and `crop` yourself, signatures and all.

// Keep these lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
