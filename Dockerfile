# Not built: no Docker engine was at hand. docs/operators/docker.md says what was checked instead.

FROM node:26-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --loglevel=error
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --loglevel=error

FROM node:26-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/examples examples
COPY --from=build /app/schema schema
# The server reads its SQL functions from src/ at each start.
COPY --from=build /app/src src
RUN ln -s /app/dist/src/cli/main.js /usr/local/bin/marketday && install -d -o node -g node /data /backups

# The data folder holds the generated card key and admin token, also when DATABASE_URL is set.
ENV NODE_ENV=production MARKETDAY_DATA_DIR=/data
VOLUME /data
USER node
EXPOSE 4000
HEALTHCHECK --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["marketday"]
CMD ["serve", "--host", "0.0.0.0"]
