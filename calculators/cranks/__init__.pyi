# Written by `handbook stubs`. Do not edit.
# mypy: disable-error-code="override"

from calculators.core.calculator import Calculator as _Calculator
from calculators.core.interop.typed import Amount, Declared, Lines, Text
from calculators.core.kinds import System
from calculators.core.quantity import Quantity
from calculators.core.record import Record

class _BalancingResult(Declared):
    first_mass: Quantity
    """Weight A (lb or kg)"""
    first_angle: Quantity
    """Angle of weight A (deg)"""
    second_mass: Quantity | None
    """Weight B (lb or kg), or None"""
    second_angle: Quantity | None
    """Angle of weight B (deg), or None"""
    unbalance: Quantity
    """Unbalance of the turning masses (lb*in or kg*mm)"""
    force: Quantity
    """Shaking force of the turning masses, unbalanced (lbf or N)"""
    couple: Quantity
    """Rocking couple that the weights leave, about A (lbf*in or N*m)"""
    along_stroke: Quantity
    """Primary force left along the stroke (lbf or N)"""
    hammer_blow: Quantity
    """Greatest force across the stroke, from one weight (lbf or N)"""

class _Balancing(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        masses: Lines = ...,
        planes: Text = ...,
        first_radius: Amount = ...,
        first_plane: Amount = ...,
        second_radius: Amount = ...,
        second_plane: Amount = ...,
        speed: Amount = ...,
        share: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _BalancingResult:
        """What weights balance these turning and reciprocating masses?

        Args:
            masses: Masses, as rows of mass (lb or kg), radius (in or mm), angle (deg), position
                (in or mm), reciprocating (lb or kg). Default: 40 lb, 6 in, 0 deg, 8 in; 30 lb,
                8 in, 70 deg, 18 in; 25 lb, 5 in, 160 deg, 30 in, an example.
            planes: Planes for the weights. Default: two, an example.
            first_radius: Radius of weight A (in or mm). Default: 9 in, an example.
            first_plane: Place of weight A along the shaft (in or mm). Default: 0 in, an
                example.
            second_radius: Radius of weight B (in or mm). Default: follows first_radius.
            second_plane: Place of weight B along the shaft (in or mm). Default: 40 in, an
                example.
            speed: Speed (rpm). Default: 300 rpm, an example.
            share: Share of the reciprocating mass balanced (percent). Default: 66.667 percent.
        """

balancing: _Balancing

class _CamResult(Declared):
    rise_acceleration: Quantity | None
    """Greatest acceleration in the rise (ft/s^2 or m/s^2), or None"""
    rise_velocity: Quantity
    """Greatest velocity in the rise (ft/s or m/s)"""
    return_acceleration: Quantity | None
    """Greatest acceleration in the return (ft/s^2 or m/s^2), or None"""
    return_velocity: Quantity
    """Greatest velocity in the return (ft/s or m/s)"""
    base_circle: Quantity
    """Radius of the base circle, as drawn (in or mm)"""
    least_base_radius: Quantity
    """Least base radius (in or mm)"""
    pressure_angle: Quantity
    """Greatest pressure angle (deg)"""
    nose_radius: Quantity | None
    """Least radius of the outline (in or mm), or None"""
    face_width: Quantity | None
    """Width of face that the cam touches (in or mm), or None"""
    closing_force: Quantity | None
    """Spring force and weight that keep the follower on (lbf or N), or None"""

class _Cam(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        motion: Text = ...,
        lift: Amount = ...,
        rise_angle: Amount = ...,
        speed: Amount = ...,
        dwell: Amount = ...,
        return_angle: Amount = ...,
        return_motion: Text = ...,
        follower: Text = ...,
        roller_radius: Amount = ...,
        offset: Amount = ...,
        base_radius: Amount = ...,
        pressure_limit: Amount = ...,
        mass: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CamResult:
        """What shape of cam gives this motion, and how hard does it throw the follower?

        Args:
            motion: Motion in the rise. Default: harmonic, an example.
            lift: Lift (in or mm). Default: 1 in, an example.
            rise_angle: Rise angle (deg). Default: 100 deg, an example.
            speed: Speed (rpm). Default: 200 rpm, an example.
            dwell: Dwell at the top (deg). Default: 0 deg.
            return_angle: Return angle (deg). Default: follows rise_angle.
            return_motion: Motion in the return. Default: as in the rise.
            follower: Follower. Default: roller, an example.
            roller_radius: Roller radius (in or mm). Default: follows lift.
            offset: Offset of the follower (in or mm). Default: 0 in.
            base_radius: Radius of the base circle (in or mm). Optional.
            pressure_limit: Pressure angle allowed (deg). Default: 30 deg.
            mass: Mass of the follower (lb or kg). Optional.
        """

cam: _Cam

class _CrankForcesResult(Declared):
    greatest_pin_force: Quantity
    """Greatest force on the pin (lbf or N)"""
    greatest_guide_force: Quantity
    """Greatest force on the guide (lbf or N)"""
    pin_force: Quantity
    """Force on the pin, at this angle (lbf or N)"""
    guide_force: Quantity
    """Force on the guide, at this angle (lbf or N)"""
    torque: Quantity
    """Torque at this angle (lbf*in or N*m)"""
    rod_angle: Quantity
    """Rod angle (deg)"""

class _CrankForces(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        piston_force: Amount = ...,
        crank_radius: Amount = ...,
        rod_length: Amount = ...,
        crank_angle: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CrankForcesResult:
        """What forces does this piston put on the crank pin and the guide, and what torque results?

        Args:
            piston_force: Piston force (lbf or N). Default: 10000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            rod_length: Rod length (in or mm). Default: 60 in, an example.
            crank_angle: Crank angle (deg). Default: 60 deg, an example.
        """

crank_forces: _CrankForces

class _CrankMomentsResult(Declared):
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    book_shaft_diameter: Quantity
    """Shaft's diameter, by the book (in or mm)"""
    pin_diameter: Quantity
    """Pin's diameter, for strength (in or mm)"""
    book_pin_diameter: Quantity
    """Pin's diameter, by the book (in or mm)"""
    arm_thickness: Quantity
    """Arm thickness (in or mm)"""
    book_thickness: Quantity
    """Arm's thickness, by the book (in or mm)"""
    ideal_moment: Quantity
    """Greatest ideal moment (lbf*in or N*m)"""
    load_a: Quantity
    """Load on bearing A (lbf or N)"""
    load_b: Quantity
    """Load on bearing B (lbf or N)"""

class _CrankMoments(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        load: Amount = ...,
        crank_radius: Amount = ...,
        offset: Amount = ...,
        slant: Amount = ...,
        overhang: Amount = ...,
        span: Amount = ...,
        arm_depth: Amount = ...,
        material: Text = ...,
        allowable_stress: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CrankMomentsResult:
        """How are an overhung crank and its shaft bent and twisted, and how thick must each part be?

        Args:
            load: Force on the pin (lbf or N). Default: 10000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            offset: Mid-pin to the arm (in or mm). Default: 3 1/2 in, an example.
            slant: Slant (in or mm). Default: 0 in.
            overhang: Mid-pin to bearing A (in or mm). Default: 9 in, an example.
            span: Bearing A to bearing B (in or mm). Default: 36 in, an example.
            arm_depth: Arm depth (in or mm). Default: 8 in, an example.
            material: Material. Default: wrought iron, an example.
            allowable_stress: Allowable stress (psi or MPa). Default: follows material.
        """

crank_moments: _CrankMoments

class _CrankProportionsResult(Declared):
    pin_diameter: Quantity
    """Pin diameter (in or mm)"""
    pin_length: Quantity
    """Pin length (in or mm)"""
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    book_shaft_diameter: Quantity
    """Shaft's diameter, by the book (in or mm)"""
    hub_diameter: Quantity
    """Hub diameter (in or mm)"""
    hub_length: Quantity
    """Hub length (in or mm)"""
    arm_depth: Quantity
    """Arm's depth at the shaft (in or mm)"""
    arm_thickness: Quantity
    """Arm's thickness at the shaft (in or mm)"""
    book_thickness: Quantity
    """Arm's thickness, by the book (in or mm)"""
    tip_depth: Quantity
    """Arm's depth at the pin (in or mm)"""
    tip_thickness: Quantity
    """Arm's thickness at the pin (in or mm)"""
    offset: Quantity
    """Mid-pin to mid-arm (in or mm)"""
    overhang: Quantity
    """Mid-pin to mid-bearing (in or mm)"""
    loading: str
    """Loading presumed"""

class _CrankProportions(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        load: Amount = ...,
        crank_radius: Amount = ...,
        speed: Amount = ...,
        material: Text = ...,
        shaft_material: Text = ...,
        depth: Amount = ...,
        journal_length: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CrankProportionsResult:
        """What are the dimensions of an overhung crank, its pin and its shaft for this load?

        Args:
            load: Greatest force on the pin (lbf or N). Default: 10000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            speed: Speed (rpm). Default: 80 rpm, an example.
            material: Metal of the crank. Default: wrought iron, an example.
            shaft_material: Metal of the pin and shaft. Default: wrought iron, an example.
            depth: Arm's depth at the shaft (in or mm). Optional.
            journal_length: Length of the main bearing (in or mm). Optional.
        """

crank_proportions: _CrankProportions

class _CrankRatingResult(Declared):
    safe_load: Quantity
    """Load it may carry (lbf or N)"""
    governed_by: str
    """Governed by"""
    pin_stress: Quantity
    """Stress in the pin (psi or MPa)"""
    arm_stress: Quantity
    """Stress in the arm (psi or MPa)"""
    shaft_stress: Quantity
    """Stress in the shaft (psi or MPa)"""
    loading: str
    """Loading presumed"""

class _CrankRating(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        load: Amount = ...,
        crank_radius: Amount = ...,
        material: Text = ...,
        shaft_material: Text = ...,
        pin_diameter: Amount = ...,
        pin_length: Amount = ...,
        shaft_diameter: Amount = ...,
        overhang: Amount = ...,
        offset: Amount = ...,
        depth: Amount = ...,
        thickness: Amount = ...,
        tip_depth: Amount = ...,
        tip_thickness: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CrankRatingResult:
        """What load will this overhung crank carry, and which part is the weakest?

        Args:
            load: Greatest force on the pin (lbf or N). Default: 8000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            material: Metal of the crank. Default: wrought iron, an example.
            shaft_material: Metal of the pin and shaft. Default: wrought iron, an example.
            pin_diameter: Pin diameter (in or mm). Default: 2 3/4 in, an example.
            pin_length: Pin length (in or mm). Default: 3 in, an example.
            shaft_diameter: Shaft diameter (in or mm). Default: 6 in, an example.
            overhang: Mid-pin to mid-bearing (in or mm). Default: 8 1/2 in, an example.
            offset: Mid-pin to mid-arm (in or mm). Default: 3 1/2 in, an example.
            depth: Depth at the shaft (in or mm). Default: 10 in, an example.
            thickness: Thickness at the shaft (in or mm). Default: 3 1/4 in, an example.
            tip_depth: Depth at the pin (in or mm). Default: 6 1/2 in, an example.
            tip_thickness: Thickness at the pin (in or mm). Default: 2 1/2 in, an example.
        """

crank_rating: _CrankRating

class _CrankShaftResult(Declared):
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    book_shaft_diameter: Quantity
    """Shaft's diameter, by the book (in or mm)"""
    pin_diameter: Quantity
    """Pin's diameter, for strength (in or mm)"""
    book_pin_diameter: Quantity
    """Pin's diameter, by the book (in or mm)"""
    arm_thickness: Quantity
    """Arm thickness (in or mm)"""
    book_thickness: Quantity
    """Arm's thickness, by the book (in or mm)"""
    ideal_moment: Quantity
    """Greatest ideal moment (lbf*in or N*m)"""
    load_a: Quantity
    """Load on bearing A (lbf or N)"""
    load_b: Quantity
    """Load on bearing B (lbf or N)"""

class _CrankShaft(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        span: Amount = ...,
        throws: Lines = ...,
        loads: Lines = ...,
        drive_position: Amount = ...,
        rotation: Amount = ...,
        pin_length: Amount = ...,
        slant: Amount = ...,
        arm_depth: Amount = ...,
        material: Text = ...,
        allowable_stress: Amount = ...,
        through_torque: Amount = ...,
        through_position: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _CrankShaftResult:
        """What moments do these loads raise in a crank shaft, and how thick must each part be?

        Args:
            span: Bearing A to bearing B (in or mm). Default: 30 in, an example.
            throws: Throws, as rows of position (in or mm), radius (in or mm), angle (deg),
                force (lbf or N), direction (deg). Default: 15 in, 10 in, 90 deg, 10000 lbf, 0
                deg, an example.
            loads: Loads on the shaft, as rows of position (in or mm), force (lbf or N), angle
                (deg). Default: 40 in, 2500 lbf, 60 deg, an example.
            drive_position: The torque leaves at (in or mm). Default: 40 in, an example.
            rotation: Turn every crank by (deg). Default: 0 deg.
            pin_length: Between a throw's arms (in or mm). Default: 8 in, an example.
            slant: Slant (in or mm). Default: 0 in.
            arm_depth: Arm depth (in or mm). Default: 7 in, an example.
            material: Material. Default: wrought iron, an example.
            allowable_stress: Allowable stress (psi or MPa). Default: follows material.
            through_torque: Torque passing through (lbf*in or N*m). Default: 0 lbf*in.
            through_position: That torque enters at (in or mm). Default: 0 in, an example.
        """

crank_shaft: _CrankShaft

class _EccentricResult(Declared):
    diameter: Quantity
    """Diameter of the sheave (in or mm)"""
    breadth: Quantity
    """Breadth (in or mm)"""
    flange_depth: Quantity
    """Flange depth (in or mm)"""
    travel: Quantity
    """Travel of the rod (in or mm)"""
    rubbing_speed: Quantity
    """Rubbing speed (ft/min or m/s)"""
    power_lost: Quantity
    """Power lost (hp or kW)"""
    loss_ratio: Quantity
    """Loss ÷ that of a crank pin"""

class _Eccentric(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        shaft_diameter: Amount = ...,
        eccentricity: Amount = ...,
        load: Amount = ...,
        speed: Amount = ...,
        wall: Amount = ...,
        material: Text = ...,
        loading: Text = ...,
        friction: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _EccentricResult:
        """How large and how broad must this eccentric be, and what power does it waste?

        Args:
            shaft_diameter: Shaft diameter (in or mm). Default: 5 in, an example.
            eccentricity: Eccentricity (in or mm). Default: 1 3/4 in, an example.
            load: Force in the rod (lbf or N). Default: 2000 lbf, an example.
            speed: Speed (rpm). Default: 80 rpm, an example.
            wall: Metal on the thin side (in or mm). Default: 1 in, an example.
            material: Metal of the sheave. Default: cast iron, an example.
            loading: Loading. Default: one direction, an example.
            friction: Coefficient of friction. Default: 0.08.
        """

eccentric: _Eccentric

class _FlywheelRimResult(Declared):
    safe_speed: Quantity
    """Greatest speed to run at (rpm)"""
    rim_speed: Quantity
    """Rim speed (ft/min or m/s)"""
    stress: Quantity
    """Stress in the rim (psi or MPa)"""
    rim_tension: Quantity
    """Pull across a joint (lbf or N)"""
    bursting_speed: Quantity
    """Bursts here, if not sooner (rpm)"""
    mass: Quantity
    """Mass of the rim (lb or kg)"""
    inertia: Quantity
    """Moment of inertia (lb*ft^2 or kg*m^2)"""
    stored_energy: Quantity
    """Stored energy (ft*lbf or J)"""
    fluctuation: Quantity
    """Fluctuation of speed (percent)"""
    fastest: Quantity
    """Fastest in a turn (rpm)"""
    slowest: Quantity
    """Slowest in a turn (rpm)"""

class _FlywheelRim(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        diameter: Amount = ...,
        rim_depth: Amount = ...,
        rim_width: Amount = ...,
        speed: Amount = ...,
        joint: Text = ...,
        material: Text = ...,
        power: Amount = ...,
        swing_ratio: Amount = ...,
        speed_limit: Amount = ...,
        tensile_strength: Amount = ...,
        density: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _FlywheelRimResult:
        """How fast may this iron flywheel run, and how steady does it keep its engine?

        Args:
            diameter: Outside diameter (in or mm). Default: 120 in, an example.
            rim_depth: Rim depth (in or mm). Default: 8 in, an example.
            rim_width: Rim width (in or mm). Default: 10 in, an example.
            speed: Speed (rpm). Default: 90 rpm, an example.
            joint: Make of the rim. Default: solid, an example.
            material: Material. Default: cast iron, an example.
            power: Power (hp or kW). Default: 60 hp, an example.
            swing_ratio: Swing of energy ÷ work in a turn. Default: 0.17, an example.
            speed_limit: Speed allowed a solid rim (ft/min or m/s). Default: 5280 ft/min.
            tensile_strength: Tensile strength (psi or MPa). Default: follows material.
            density: Density (lb/in^3 or kg/m^3). Default: follows material.
        """

flywheel_rim: _FlywheelRim

class _FlywheelSizeResult(Declared):
    mass: Quantity
    """Mass needed (lb or kg)"""
    inertia: Quantity
    """Moment of inertia needed (lb*ft^2 or kg*m^2)"""
    swing: Quantity
    """Energy taken in and given back (ft*lbf or J)"""
    mean_power: Quantity | None
    """Mean power (hp or kW), or None"""
    fluctuation: Quantity | None
    """Swing of speed with your wheel (percent), or None"""
    fastest: Quantity
    """Fastest in a cycle (rpm)"""
    slowest: Quantity
    """Slowest in a cycle (rpm)"""
    rim_depth: Quantity
    """Rim depth (in or mm)"""
    rim_width: Quantity
    """Rim width (in or mm)"""
    diameter: Quantity
    """Outside diameter of the rim (in or mm)"""
    stress: Quantity
    """Stress in the rim, at its mean radius (psi or MPa)"""

class _FlywheelSize(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        swing_from: Text = ...,
        energy_swing: Amount = ...,
        power: Amount = ...,
        swing_ratio: Amount = ...,
        loops: Lines = ...,
        loop_scale: Amount = ...,
        torques: Lines = ...,
        stroke_work: Amount = ...,
        stroke_share: Amount = ...,
        speed: Amount = ...,
        speed_swing: Amount = ...,
        radius: Amount = ...,
        known_mass: Amount = ...,
        material: Text = ...,
        density: Amount = ...,
        rim_share: Amount = ...,
        width_ratio: Amount = ...,
        speed_limit: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _FlywheelSizeResult:
        """How heavy a flywheel keeps the speed this steady?

        Args:
            swing_from: The swing of energy is. Default: known.
            energy_swing: Swing of energy (ft*lbf or J). Default: 3700 ft*lbf, an example.
            power: Power (hp or kW). Default: 60 hp, an example.
            swing_ratio: Swing of energy ÷ work in a turn. Default: 0.17, an example.
            loops: Areas between the torque and its mean, as rows of area. Default: 52; -124;
                92; -140; 85; -72; 107, an example.
            loop_scale: Energy in a unit of area (ft*lbf or J). Default: 25 ft*lbf, an example.
            torques: Torque through one cycle, as rows of angle (deg), torque (lbf*in or N*m).
                Default: 0 deg, 0 lbf*ft; 80 deg, 7000 lbf*ft; 180 deg, 0 lbf*ft; 260 deg, 5500
                lbf*ft; 360 deg, 0 lbf*ft, an example.
            stroke_work: Work of one stroke (ft*lbf or J). Default: 4000 ft*lbf, an example.
            stroke_share: Share of the time spent in the stroke (percent). Default: 10%, an
                example.
            speed: Mean speed (rpm). Default: 90 rpm, an example.
            speed_swing: Swing of speed allowed (percent). Default: 3%, an example.
            radius: Radius of gyration (in or mm). Default: 48 in, an example.
            known_mass: Mass of a wheel that you have (lb or kg). Optional.
            material: Material. Default: cast iron, an example.
            density: Density (lb/in^3 or kg/m^3). Default: follows material.
            rim_share: Share of the inertia in the rim (percent). Default: 100%.
            width_ratio: Width of the rim ÷ its depth. Default: 1.5.
            speed_limit: Speed allowed a solid rim (ft/min or m/s). Default: 5280 ft/min.
        """

flywheel_size: _FlywheelSize

class _GovernorResult(Declared):
    lower_speed: Quantity
    """Speed with the sleeve down (rpm)"""
    upper_speed: Quantity
    """Speed with the sleeve up (rpm)"""
    least_speed: Quantity
    """Least speed, falling against friction (rpm)"""
    greatest_speed: Quantity
    """Greatest speed, rising against friction (rpm)"""
    speed_range: Quantity
    """Range of speed, with friction (rpm)"""
    fluctuation: Quantity
    """Range ÷ mean speed (percent)"""
    sleeve_lift: Quantity
    """Lift of the sleeve (in or mm)"""
    greatest_radius: Quantity
    """Radius of the balls with the sleeve up (in or mm)"""
    height: Quantity | None
    """Height of the cone, with the sleeve down (in or mm), or None"""
    stiffness: Quantity | None
    """Rate of the spring (lbf/in or N/mm), or None"""
    lower_spring_force: Quantity | None
    """Spring's force with the sleeve down (lbf or N), or None"""
    upper_spring_force: Quantity | None
    """Spring's force with the sleeve up (lbf or N), or None"""
    compression: Quantity | None
    """Spring's compression with the sleeve down (in or mm), or None"""
    controlling_force: Quantity
    """Inward pull on each ball, with the sleeve down (lbf or N)"""

class _Governor(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        kind: Text = ...,
        ball_mass: Amount = ...,
        radius: Amount = ...,
        lift: Amount = ...,
        outer_radius: Amount = ...,
        arm: Amount = ...,
        load: Amount = ...,
        ball_arm: Amount = ...,
        sleeve_arm: Amount = ...,
        speed: Amount = ...,
        spring_rate: Amount = ...,
        top_speed: Amount = ...,
        friction: Amount = ...,
        sleeve_mass: Amount = ...,
        link: Amount = ...,
        arm_offset: Amount = ...,
        link_offset: Amount = ...,
        fulcrum_radius: Amount = ...,
        ball_weight: Text = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _GovernorResult:
        """At what speeds does this Watt, Porter or Hartnell governor work?

        Args:
            kind: Kind of governor. Default: Porter, an example.
            ball_mass: Mass of each ball (lb or kg). Default: 6 lb, an example.
            radius: Radius of the balls, sleeve down (in or mm). Default: 6 in, an example.
            lift: Lift of the sleeve (in or mm). Default: 1 1/2 in, an example.
            outer_radius: Radius of the balls, sleeve up (in or mm). Optional.
            arm: Upper arm (in or mm). Default: 10 in, an example.
            load: Central load, with the sleeve (lb or kg). Default: 40 lb, an example.
            ball_arm: Ball arm (in or mm). Default: 6 in, an example.
            sleeve_arm: Sleeve arm (in or mm). Default: 4 in, an example.
            speed: Speed as set, sleeve down (rpm). Default: 300 rpm, an example.
            spring_rate: Spring rate (lbf/in or N/mm). Default: 100 lbf/in, an example.
            top_speed: Speed wanted, sleeve up (rpm). Optional.
            friction: Friction at the sleeve (lbf or N). Default: 0 lbf.
            sleeve_mass: Sleeve mass (lb or kg). Default: 0 lb.
            link: Lower link (in or mm). Default: follows arm.
            arm_offset: Arm's pivot, from the axis (in or mm). Default: 0 in.
            link_offset: Link's pivot, from the axis (in or mm). Default: 0 in.
            fulcrum_radius: Fulcrum, from the axis (in or mm). Default: follows radius.
            ball_weight: Moment of the balls' weight. Default: neglected.
        """

governor: _Governor

class _HandCrankResult(Declared):
    handle_length: Quantity
    """Handle length (in or mm)"""
    handle_diameter: Quantity
    """Handle diameter (in or mm)"""
    spindle_diameter: Quantity
    """Spindle inside the handle (in or mm)"""
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    torque: Quantity
    """Torque (lbf*in or N*m)"""

class _HandCrank(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        worked_by: Text = ...,
        crank_radius: Amount = ...,
        load: Amount = ...,
        overhang: Amount = ...,
        material: Text = ...,
        allowable_stress: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _HandCrankResult:
        """What handle suits this crank, and what spindle and shaft will bear the push?

        Args:
            worked_by: Worked by. Default: one person, an example.
            crank_radius: Crank radius (in or mm). Default: 14 in, an example.
            load: Hardest push (lbf or N). Default: 80 lbf, an example.
            overhang: Root of the handle to mid-bearing (in or mm). Default: 3 in, an example.
            material: Material. Default: wrought iron, an example.
            allowable_stress: Allowable stress (psi or MPa). Default: follows material.
        """

hand_crank: _HandCrank

class _LocomotiveCrankAxleResult(Declared):
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    book_shaft_diameter: Quantity
    """Shaft's diameter, by the book (in or mm)"""
    pin_diameter: Quantity
    """Pin's diameter, for strength (in or mm)"""
    book_pin_diameter: Quantity
    """Pin's diameter, by the book (in or mm)"""
    arm_thickness: Quantity
    """Arm thickness (in or mm)"""
    book_thickness: Quantity
    """Arm's thickness, by the book (in or mm)"""
    ideal_moment: Quantity
    """Greatest ideal moment (lbf*in or N*m)"""
    load_a: Quantity
    """Load on bearing A (lbf or N)"""
    load_b: Quantity
    """Load on bearing B (lbf or N)"""
    side_force: Quantity
    """Side force (lbf or N)"""
    adhesion_force: Quantity
    """Pull at the rail, for one piston (lbf or N)"""

class _LocomotiveCrankAxle(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        load: Amount = ...,
        piston_force: Amount = ...,
        crank_radius: Amount = ...,
        rod_length: Amount = ...,
        wheel_radius: Amount = ...,
        centre_height: Amount = ...,
        side_ratio: Amount = ...,
        crank_angle: Amount = ...,
        rail_spacing: Amount = ...,
        journal_spacing: Amount = ...,
        cylinder_spacing: Amount = ...,
        pin_length: Amount = ...,
        hub_length: Amount = ...,
        arm_depth: Amount = ...,
        material: Text = ...,
        allowable_stress: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _LocomotiveCrankAxleResult:
        """How thick must a locomotive's crank axle be, under its weight, its steam and a curve?

        Args:
            load: Weight on the journals (lbf or N). Default: 26000 lbf, an example.
            piston_force: Piston force (lbf or N). Default: 22000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            rod_length: Rod length (in or mm). Default: 72 in, an example.
            wheel_radius: Wheel radius (in or mm). Default: 36 in, an example.
            centre_height: Centre of gravity above the axle (in or mm). Default: 24 in, an
                example.
            side_ratio: Side force ÷ weight. Default: 0.4.
            crank_angle: Leading crank past front centre (deg). Optional.
            rail_spacing: Between the rails (in or mm). Default: 59 in, an example.
            journal_spacing: Between the journals (in or mm). Default: 44 in, an example.
            cylinder_spacing: Between the cylinders (in or mm). Default: 26 in, an example.
            pin_length: Between a throw's arms (in or mm). Default: 8 1/2 in, an example.
            hub_length: Length of a wheel's hub (in or mm). Default: 7 in, an example.
            arm_depth: Arm depth (in or mm). Default: 11 in, an example.
            material: Material. Default: wrought iron, an example.
            allowable_stress: Allowable stress (psi or MPa). Default: follows material.
        """

locomotive_crank_axle: _LocomotiveCrankAxle

class _QuickReturnResult(Declared):
    time_ratio: Quantity
    """Time of the cut ÷ time of the return"""
    stroke: Quantity
    """Stroke (in or mm)"""
    action: str
    """Kind of motion"""
    cutting_angle: Quantity
    """Crank's turn during the cut (deg)"""
    return_angle: Quantity
    """Crank's turn during the return (deg)"""
    cutting_speed: Quantity | None
    """Cutting speed, with the lever upright (ft/min or m/s), or None"""
    return_speed: Quantity | None
    """Return speed, with the lever upright (ft/min or m/s), or None"""
    mean_cutting_speed: Quantity | None
    """Mean cutting speed (ft/min or m/s), or None"""

class _QuickReturn(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        centres: Amount = ...,
        crank_radius: Amount = ...,
        lever: Amount = ...,
        speed: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _QuickReturnResult:
        """What stroke and time ratio does a slotted lever give?

        Args:
            centres: Distance between centres (in or mm). Default: 12 in, an example.
            crank_radius: Crank radius (in or mm). Default: 5 in, an example.
            lever: Lever (in or mm). Default: 22 in, an example.
            speed: Crank's speed (rpm). Optional.
        """

quick_return: _QuickReturn

class _ReturnCrankResult(Declared):
    shaft_diameter: Quantity
    """Shaft diameter (in or mm)"""
    book_shaft_diameter: Quantity
    """Shaft's diameter, by the book (in or mm)"""
    pin_diameter: Quantity
    """Pin's diameter, for strength (in or mm)"""
    book_pin_diameter: Quantity
    """Pin's diameter, by the book (in or mm)"""
    arm_thickness: Quantity
    """Arm thickness (in or mm)"""
    book_thickness: Quantity
    """Arm's thickness, by the book (in or mm)"""
    ideal_moment: Quantity
    """Greatest ideal moment (lbf*in or N*m)"""
    load_a: Quantity
    """Load on bearing A (lbf or N)"""
    load_b: Quantity
    """Load on bearing B (lbf or N)"""

class _ReturnCrank(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        load: Amount = ...,
        crank_radius: Amount = ...,
        offset: Amount = ...,
        slant: Amount = ...,
        overhang: Amount = ...,
        span: Amount = ...,
        return_load: Amount = ...,
        return_radius: Amount = ...,
        return_offset: Amount = ...,
        arm_depth: Amount = ...,
        material: Text = ...,
        allowable_stress: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _ReturnCrankResult:
        """How thick must a main crank be when its pin carries a return crank?

        Args:
            load: Force on the main pin (lbf or N). Default: 10000 lbf, an example.
            crank_radius: Crank radius (in or mm). Default: 12 in, an example.
            offset: Mid-pin to either arm (in or mm). Default: 3 1/2 in, an example.
            slant: Slant (in or mm). Default: 0 in.
            overhang: Mid-pin to bearing A (in or mm). Default: 9 in, an example.
            span: Bearing A to bearing B (in or mm). Default: 36 in, an example.
            return_load: Force on the return pin (lbf or N). Default: 1500 lbf, an example.
            return_radius: Radius of the return pin (in or mm). Default: 3 in, an example.
            return_offset: Mid-pin to arm, on the return crank (in or mm). Default: 2 in, an
                example.
            arm_depth: Arm depth (in or mm). Default: 8 in, an example.
            material: Material. Default: wrought iron, an example.
            allowable_stress: Allowable stress (psi or MPa). Default: follows material.
        """

return_crank: _ReturnCrank

class _SliderCrankResult(Declared):
    inertia_force: Quantity
    """Inertia force, away from the shaft (lbf or N)"""
    series_inertia_force: Quantity
    """Inertia force by the series (lbf or N)"""
    displacement: Quantity
    """Distance from the outer dead centre (in or mm)"""
    velocity: Quantity
    """Velocity towards the shaft (ft/s or m/s)"""
    acceleration: Quantity
    """Acceleration towards the shaft (ft/s^2 or m/s^2)"""
    series_acceleration: Quantity
    """Acceleration by the series (ft/s^2 or m/s^2)"""
    stroke: Quantity
    """Stroke (in or mm)"""
    rod_angle: Quantity
    """Slant of the rod (deg)"""
    rod_speed: Quantity
    """Speed at which the rod swings (rpm)"""
    rod_force: Quantity
    """Thrust in the rod (lbf or N)"""
    side_force: Quantity
    """Force on the guide (lbf or N)"""
    turning_moment: Quantity
    """Turning moment on the shaft (lbf*in or N*m)"""

class _SliderCrank(_Calculator[..., Record]):
    def __call__(
        self,
        *,
        crank_radius: Amount = ...,
        rod_length: Amount = ...,
        speed: Amount = ...,
        angle: Amount = ...,
        mass: Amount = ...,
        piston_force: Amount = ...,
        offset: Amount = ...,
        units: System = "us",
        strict: bool = False,
    ) -> _SliderCrankResult:
        """Where is the piston, how fast does it move, and with what inertia force?

        Args:
            crank_radius: Crank radius (in or mm). Default: 6 in, an example.
            rod_length: Rod length (in or mm). Default: 24 in, an example.
            speed: Speed (rpm). Default: 250 rpm, an example.
            angle: Crank angle (deg). Default: 40 deg, an example.
            mass: Reciprocating mass (lb or kg). Default: 120 lb, an example.
            piston_force: Force on the piston (lbf or N). Default: 0 lbf.
            offset: Offset of the line of stroke (in or mm). Default: 0 in.
        """

slider_crank: _SliderCrank
