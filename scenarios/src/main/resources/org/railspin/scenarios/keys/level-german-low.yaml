# The German spectrum of low disturbance, as given in TTB-2D (SoftwareX).
intensity: 4.032e-7 m2 rad/m
lowCorner: 0.0206 rad/m
highCorner: 0.8246 rad/m
