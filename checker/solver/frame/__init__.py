"""Frames of straight bars, in N, mm and radians.

A node has six freedoms: along X, Y and Z, with Z up, and about them by the right-hand rule. A bar has the same six at
each end, in its own axes. Section forces are (N, My, Mz, Qy, Qz, T): N is tension, My stretches the −z side and Mz
the −y side, dMy/dx = Qz, dMz/dx = Qy, and T turns right-handed about x on the face that looks along x.
"""
