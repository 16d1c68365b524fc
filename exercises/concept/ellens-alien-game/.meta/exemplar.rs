const STARTING_HEALTH: u32 = 3;

#[derive(Debug)]
pub struct Alien {
    pub x_coordinate: i32,
    pub y_coordinate: i32,
    health: u32,
}

impl Alien {
    pub fn new(x: i32, y: i32) -> Self {
        Self {
            x_coordinate: x,
            y_coordinate: y,
            health: STARTING_HEALTH,
        }
    }

    pub fn get_health(&self) -> u32 {
        self.health
    }

    pub fn hit(&mut self) -> bool {
        self.health = self.health.saturating_sub(1);
        true
    }

    pub fn is_alive(&self) -> bool {
        self.health > 0
    }

    pub fn teleport(&mut self, x_new: i32, y_new: i32) -> bool {
        self.x_coordinate = x_new;
        self.y_coordinate = y_new;
        true
    }

    pub fn collision_detection(&self, other: &Alien) -> bool {
        self.x_coordinate == other.x_coordinate && self.y_coordinate == other.y_coordinate
    }
}
