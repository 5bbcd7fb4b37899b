"""The peers' side of the whole jobs, their inputs, and the comparison of outputs. Usage: jobs.py NAME ARGUMENTS

Each function imports only what it needs, as a user's script would.
"""
import sys


def make_photo(name):
    """Twenty megapixels with detail at every scale and a sensor's noise, which come to about 4 MB as JPEG."""
    import cv2
    import numpy as np

    random, size = np.random.default_rng(1), (5472, 3648)
    picture = 128 + random.normal(0, 2.5, (size[1], size[0], 3)).astype(np.float32)
    for scale, level in [(512, 35), (96, 18), (20, 9), (5, 4)]:
        shape = (size[1] // scale, size[0] // scale)
        layer = random.normal(0, level, (*shape, 1)) + random.normal(0, level / 4, (*shape, 3))
        picture += cv2.resize(layer.astype(np.float32), size, interpolation=cv2.INTER_CUBIC)
    cv2.imwrite("photo.jpg", np.clip(picture, 0, 255).astype(np.uint8), [cv2.IMWRITE_JPEG_QUALITY, 92])
    if name != "photo.jpg":
        cv2.imwrite(name, cv2.imread("photo.jpg"))


def rotate(source, target):
    import cv2

    cv2.setNumThreads(1)
    picture = cv2.imread(source)
    height, width = picture.shape[:2]
    turn = cv2.getRotationMatrix2D(((width - 1) / 2, (height - 1) / 2), 24, 1)
    cv2.imwrite(target, cv2.warpAffine(picture, turn, (width, height), flags=cv2.INTER_CUBIC))


def shrink(source, target):
    from PIL import Image

    picture = Image.open(source)
    picture.resize([round(0.3 * side) for side in picture.size], Image.LANCZOS).save(target, quality=95)


def read_pcm16(name):
    import wave

    import numpy as np

    with wave.open(name) as file:
        return file.getparams(), np.frombuffer(file.readframes(file.getnframes()), "<i2").reshape(-1, 2).T / 32768


def denoise(source, target):
    """The decimated transform, with a hard threshold at three times the noise."""
    import wave

    import numpy as np
    import pywt

    header, channels = read_pcm16(source)
    for samples in channels:
        coarse, *details = pywt.wavedec(samples, "db6", level=6)
        cut = 3 * np.median(np.abs(details[-1])) / 0.6744897501960817
        samples[:] = pywt.waverec([coarse, *(pywt.threshold(band, cut, "hard") for band in details)], "db6")[: len(samples)]
    with wave.open(target, "w") as file:
        file.setparams(header)
        file.writeframes(np.rint(32768 * channels.T).clip(-32768, 32767).astype("<i2").tobytes())


def load_table(source, target):
    import numpy as np

    np.save(target, np.loadtxt(source, delimiter=",", skiprows=1)[:, 1:])


def values_of(name):
    import numpy as np

    if name.endswith(".npy"):
        return np.load(name)
    if name.endswith(".wav"):
        from scipy.io import wavfile

        samples = wavfile.read(name)[1]
        return samples / (32768 if samples.dtype == np.int16 else 1)
    import cv2

    return cv2.imread(name).astype(np.float32)


def rms_gap(found, expected):
    import numpy as np

    assert found.shape == expected.shape, (found.shape, expected.shape)
    return np.sqrt(np.mean((found - expected) ** 2, dtype=float)) / np.abs(expected).max()


def compare(ours, theirs):
    print(rms_gap(values_of(ours), values_of(theirs)))


def compare_stationary(ours, source):
    """Against PyWavelets' undecimated transform, which is slow, on the middle of an excerpt."""
    import numpy as np
    import pywt

    samples = read_pcm16(source)[1][0]
    cut = 3 * np.median(np.abs(np.convolve(samples, pywt.Wavelet("db6").dec_hi))) / 0.6744897501960817
    bands = [(coarse, pywt.threshold(detail, cut, "hard")) for coarse, detail in pywt.swt(samples[: 2**16], "db6", 6)]
    middle = slice(2**12, 2**16 - 2**12)
    print(rms_gap(values_of(ours)[middle, 0], pywt.iswt(bands, "db6")[middle]))


globals()[sys.argv[1]](*sys.argv[2:])
