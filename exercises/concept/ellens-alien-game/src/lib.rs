#[derive(Debug)]
pub struct Alien {
    pub x_coordinate: i32,
    pub y_coordinate: i32,
}

impl Alien {
    pub fn new(x: i32, y: i32) -> Self {
        todo!("make an alien at ({x}, {y})")
    }

    pub fn get_health(&self) -> u32 {
        todo!("report the health of {self:?}")
    }

    pub fn hit(&mut self) -> bool {
        todo!("let {self:?} take a hit")
    }

    pub fn is_alive(&self) -> bool {
        todo!("tell whether {self:?} is alive")
    }

    pub fn teleport(&mut self, x_new: i32, y_new: i32) -> bool {
        todo!("move {self:?} to ({x_new}, {y_new})")
    }

    pub fn collision_detection(&self, other: &Alien) -> bool {
        todo!("tell whether {self:?} stands at the same place as {other:?}")
    }
}
