FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/*

COPY . /source
RUN pip install --no-cache-dir -c /source/constraints.txt "/source[ifc]" && rm -rf /source \
    && useradd --create-home --uid 10001 normcheck

USER normcheck
WORKDIR /home/normcheck
# The installed package is read-only, so the compiled solver is kept here.
ENV NUMBA_CACHE_DIR=/home/normcheck/compiled PYTHONUNBUFFERED=1
RUN normcheck init sample.yaml && normcheck check sample.yaml && rm sample.yaml

EXPOSE 8000
CMD ["normcheck", "serve", "--host", "0.0.0.0", "--port", "8000"]
