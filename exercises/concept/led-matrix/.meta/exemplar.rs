/// A picture that is `W` LEDs wide and `H` high.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame<const W: usize, const H: usize> {
    /// `rows[y][x]` is `true` if that LED is lit. The top left one is `rows[0][0]`.
    pub rows: [[bool; W]; H],
}

impl<const W: usize, const H: usize> Frame<W, H> {
    pub const fn dark() -> Self {
        Self {
            rows: [[false; W]; H],
        }
    }

    pub fn light(&mut self, x: usize, y: usize) -> bool {
        let exists = x < W && y < H;
        if exists {
            self.rows[y][x] = true;
        }
        exists
    }

    pub fn stamp<const SW: usize, const SH: usize>(
        &mut self,
        sprite: &Frame<SW, SH>,
        left: usize,
        top: usize,
    ) {
        for (y, row) in sprite.rows.iter().enumerate() {
            for (x, &lit) in row.iter().enumerate() {
                if lit {
                    self.light(left + x, top + y);
                }
            }
        }
    }

    pub fn turned(&self) -> Frame<H, W> {
        let mut turned = Frame::dark();
        for (y, row) in self.rows.iter().enumerate() {
            for (x, &lit) in row.iter().enumerate() {
                turned.rows[x][H - 1 - y] = lit;
            }
        }
        turned
    }

    /// Panics unless every line is `W` characters long and holds only `#` and `.`.
    pub const fn from_art(art: [&str; H]) -> Self {
        let mut frame = Self::dark();
        let mut y = 0;
        while y < H {
            let line = art[y].as_bytes();
            assert!(
                line.len() == W,
                "a line must be as long as the frame is wide"
            );
            let mut x = 0;
            while x < W {
                frame.rows[y][x] = match line[x] {
                    b'#' => true,
                    b'.' => false,
                    _ => panic!("art may hold only # and ."),
                };
                x += 1;
            }
            y += 1;
        }
        frame
    }

    /// The top left corner. A size that is larger than the frame does not compile.
    pub fn crop<const CW: usize, const CH: usize>(&self) -> Frame<CW, CH> {
        const { assert!(CW <= W && CH <= H, "a crop must fit in the frame") };
        let mut corner = Frame::dark();
        corner.stamp(self, 0, 0);
        corner
    }
}

impl<const N: usize> Frame<N, N> {
    pub fn turn(&mut self) {
        *self = self.turned();
    }
}

// Keep these lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
