// The reference wheelset for Gmsh, in mm, about the x axis: 10-node tetrahedra.
size = 70; // of an element

// One half of the outline, from the end of the axle to its middle.
axial[] = {1090, 1090, 915, 900, 863.8, 848.8, 848.8, 766.6, 750.6, 733, 732, 748, 815, 815,
           712, 703, 686, 680, 680, 702, 718, 697, 714.4, 698.4, 675, 675, 625};
radial[] = {0, 65, 65, 80, 80, 95, 130, 130, 160, 266.85, 373.7, 403.7, 403.7, 460,
            460, 488, 488, 460, 403.7, 403.7, 373.7, 266.85, 160, 130, 130, 95, 88.3};
count = #axial[];
For k In {0 : count - 1}
  Point(k + 1) = {axial[k], radial[k], 0, size};
  Point(2 * count - k) = {-axial[k], radial[k], 0, size};
EndFor
For k In {1 : 2 * count}
  Line(k) = {k, k % (2 * count) + 1};
EndFor
Curve Loop(1) = {1 : 2 * count};
Plane Surface(1) = {1};

face = 1;
For quarter In {0 : 3}
  swept[] = Extrude {{1, 0, 0}, {0, 0, 0}, Pi / 2} { Surface{face}; };
  face = swept[0];
  volumes[quarter] = swept[1];
EndFor
Physical Volume("STEEL") = {volumes[]};

Mesh.ElementOrder = 2;
