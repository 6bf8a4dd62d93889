function [time, force] = load_result(file)
  % The time in s and the first left wheel's contact force in N, from a result of "railspin run".
  %
  %   [time, force] = load_result('wheel-flat.h5');
  %   plot(1e3 * time, force / 1e3)
  if exist('OCTAVE_VERSION', 'builtin')
    result = load('-hdf5', file, 'time', 'axles');
    time = result.time(:);
    force = result.axles.('_1').left.contact_force(:);
  else
    time = h5read(file, '/time');
    force = h5read(file, '/axles/1/left/contact_force');
  end
end
