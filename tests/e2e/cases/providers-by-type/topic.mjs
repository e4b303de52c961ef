export default { needs: 'types' };
