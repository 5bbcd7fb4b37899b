"""Times one peer. Reads doubles, prints the seconds of one run for each line that follows, and writes the output to file 3."""
import functools
import json
import sys
import time

import numpy as np


def lsim(samples, order, cutoff):
    from scipy import signal

    # Time is counted in samples: in hertz, lsim's polynomials would lose most of their digits.
    system = signal.butter(order, 2 * np.pi * cutoff, analog=True, output="zpk")
    times = np.arange(len(samples), dtype=float)
    return lambda: signal.lsim(system, samples, times)[1]


def discretize_and_filter(samples, order, cutoff):
    from scipy import signal

    def task():
        # A first-order hold joins the samples with straight lines, as lsim does.
        system = signal.butter(order, 2 * np.pi * cutoff, analog=True, output="zpk")
        return signal.sosfilt(signal.zpk2sos(*signal.cont2discrete(system, 1, method="foh")[:3]), samples)

    return task


def sosfilt(samples, order, cutoff, channels):
    from scipy import signal

    sections = signal.butter(order, cutoff, fs=1, output="sos")
    return lambda: signal.sosfilt(sections, samples.reshape(channels, -1))


def remez(edges, length):
    from scipy import signal

    return lambda: signal.remez(length, edges, [1, 0], fs=2)


def upfirdn(samples, stages):
    from scipy import signal

    step = lambda last, stage: signal.upfirdn(stage["taps"], last, down=stage["factor"])[: len(last) // stage["factor"]]
    return lambda: functools.reduce(step, stages, samples)


def square(values, single):
    side = round(len(values) ** 0.5)
    return values.reshape(side, side).astype(np.float32 if single else float)


def repeated(step, image, turns):
    return lambda: functools.reduce(lambda last, _: step(last), range(turns), image)


def spline_filter(values, reuse):
    from scipy import ndimage

    image = square(values, False)
    output = image.copy() if reuse else float
    return lambda: ndimage.spline_filter(image, 3, output, mode="mirror")


def affine_transform(values, single, degree, to_source, turns=1, reuse=False):
    from scipy import ndimage

    image = square(values, single)
    a, b, c, d, e, f = to_source[:6]
    # Its constant mode prefilters with the whole-symmetric boundary, and gives 0 outside.
    settings = dict(order=degree, mode="constant", output=image.copy() if reuse else None)
    return repeated(lambda last: ndimage.affine_transform(last, [[e, d], [b, a]], (f, c), **settings), image, turns)


def warp_perspective(values, method, homography, turns=1):
    import cv2

    cv2.setNumThreads(1)
    matrix = np.reshape(homography, (3, 3))
    step = lambda last: cv2.warpPerspective(last, matrix, last.shape, flags=getattr(cv2, method))
    return repeated(step, square(values, True), turns)


def soxr(values, source, target):
    import ctypes as c

    library = c.CDLL("libsoxr.so.0")
    library.soxr_oneshot.restype = c.c_char_p
    samples = values.astype(np.float32)

    def task():
        # With no specifications it is single precision, high quality and one thread.
        output = np.empty(round(len(samples) * target / source), np.float32)
        buffers = [(c.c_void_p(each.ctypes.data), c.c_size_t(len(each)), None) for each in (samples, output)]
        error = library.soxr_oneshot(c.c_double(source), c.c_double(target), 1, *buffers[0], *buffers[1], None, None, None)
        assert error is None, error
        return output

    return task


def wavedec(values, shape, levels):
    import pywt

    data = values.reshape(shape)
    return lambda: (pywt.wavedec if data.ndim == 1 else pywt.wavedec2)(data, "bior4.4", "symmetric", levels)


def main(name, size, settings):
    values = np.frombuffer(sys.stdin.buffer.read(int(size))).copy()
    task = globals()[name](values, **json.loads(settings))
    for _ in sys.stdin.buffer:
        start = time.perf_counter()
        output = task()
        print(time.perf_counter() - start, flush=True)
    parts = reversed(output) if isinstance(output, list) else [output]
    with open(3, "wb") as results:
        results.write(np.concatenate([np.ravel(part) for part in parts]).astype(float).tobytes())


main(*sys.argv[1:])
